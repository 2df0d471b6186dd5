// stopwatch REPORT STACK_BYTES SECONDS COMMAND...
//
// Runs the command with that stack (0: unlimited), ends it after that long, and writes
// "wall_seconds cpu_seconds peak_bytes exit_code" to REPORT; a signal is a negative code.
//
// Python cannot do this itself: a child's peak memory starts at its parent's.

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>

int main(int argc, char** argv) {
    if (argc < 5) return 2;
    const auto start = std::chrono::steady_clock::now();
    const pid_t child = fork();
    if (child == 0) {
        const rlim_t bytes = std::atoll(argv[2]) ? std::atoll(argv[2]) : RLIM_INFINITY;
        const rlimit stack{bytes, bytes};
        alarm(std::atoi(argv[3]));
        if (setrlimit(RLIMIT_STACK, &stack) == 0) execvp(argv[4], argv + 4);
        std::perror(argv[4]);
        _exit(127);
    }
    int status;
    rusage used;
    if (child < 0 || wait4(child, &status, 0, &used) < 0) return 2;
    const std::chrono::duration<double> wall = std::chrono::steady_clock::now() - start;
    const auto seconds = [](timeval time) { return time.tv_sec + time.tv_usec / 1e6; };
    std::FILE* report = std::fopen(argv[1], "w");
    if (!report) return 2;
    std::fprintf(report, "%.6f %.6f %ld %d\n", wall.count(),
                 seconds(used.ru_utime) + seconds(used.ru_stime), used.ru_maxrss * 1024,
                 WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status));
    return std::fclose(report) == 0 ? 0 : 2;
}
