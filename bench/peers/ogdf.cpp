// Times OGDF on graphs that are already in memory, and prints JSON.
//
//   ogdf spqr FILE       StaticSPQRTree of a biconnected edge list ("v3 v7" a line)
//   ogdf schnyder FILE   SchnyderLayout of a planar edge list
//   ogdf blocks FILE     StaticSPQRTree of each block of each line of a sparse6 file
//
// OGDF recurses on the depth of the graph: run this with an unlimited stack.

#include <ogdf/basic/GraphAttributes.h>
#include <ogdf/basic/simple_graph_alg.h>
#include <ogdf/decomposition/StaticSPQRTree.h>
#include <ogdf/fileformats/GraphIO.h>
#include <ogdf/planarlayout/SchnyderLayout.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <map>
#include <sstream>
#include <string>
#include <vector>

namespace {

using Clock = std::chrono::steady_clock;

double secondsSince(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

struct Counts {
    int blocks = 0, s = 0, p = 0, r = 0;
    double seconds = 0;

    // Only the constructor is timed, not the destructor.
    void add(const ogdf::Graph& block) {
        const auto start = Clock::now();
        const ogdf::StaticSPQRTree tree(block);
        seconds += secondsSince(start);
        blocks += 1;
        s += tree.numberOfSNodes();
        p += tree.numberOfPNodes();
        r += tree.numberOfRNodes();
    }

    void print() const {
        std::printf("{\"blocks\":%d,\"s\":%d,\"p\":%d,\"r\":%d,\"seconds\":%.9f}\n", blocks, s, p, r,
                    seconds);
    }
};

void readEdges(std::istream& in, ogdf::Graph& graph) {
    std::vector<ogdf::node> nodes;
    char letter;
    for (std::size_t a, b; in >> letter >> a >> letter >> b;) {
        while (nodes.size() <= std::max(a, b)) nodes.push_back(graph.newNode());
        graph.newEdge(nodes[a], nodes[b]);
    }
}

Counts countBlocks(const ogdf::Graph& graph) {
    ogdf::EdgeArray<int> blockOf(graph);
    std::vector<std::vector<ogdf::edge>> blocks(ogdf::biconnectedComponents(graph, blockOf));
    for (const ogdf::edge edge : graph.edges) blocks[blockOf[edge]].push_back(edge);
    Counts counts;
    for (const auto& edges : blocks) {
        if (edges.size() < 3) continue;
        ogdf::Graph block;
        std::map<ogdf::node, ogdf::node> copies;
        const auto copy = [&](ogdf::node v) { return copies[v] ? copies[v] : copies[v] = block.newNode(); };
        for (const ogdf::edge edge : edges) block.newEdge(copy(edge->source()), copy(edge->target()));
        counts.add(block);
    }
    return counts;
}

}  // namespace

int main(int argc, char** argv) {
    std::ifstream in(argc == 3 ? argv[2] : "");
    const std::string job = in ? argv[1] : "";
    ogdf::Graph graph;
    if (job == "spqr") {
        readEdges(in, graph);
        Counts counts;
        counts.add(graph);
        counts.print();
    } else if (job == "schnyder") {
        readEdges(in, graph);
        ogdf::GraphAttributes drawing(graph);
        const auto start = Clock::now();
        ogdf::SchnyderLayout().call(drawing);
        std::printf("{\"seconds\":%.9f,\"nodes\":%d,\"edges\":%d}\n", secondsSince(start),
                    graph.numberOfNodes(), graph.numberOfEdges());
    } else if (job == "blocks") {
        for (std::string line; std::getline(in, line);) {
            std::istringstream text(line);
            if (!ogdf::GraphIO::readSparse6(graph, text)) return 2;
            countBlocks(graph).print();
        }
    } else {
        std::fputs("usage: ogdf spqr|schnyder|blocks READABLE_FILE\n", stderr);
        return 2;
    }
}
