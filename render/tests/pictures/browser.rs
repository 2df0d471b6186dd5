//! Headless Chromium on a local file, driven through its DevTools pipe, so that input is real.

use std::{
    env,
    io::{BufRead, BufReader, Write},
    path::Path,
    process::{Child, Command, Stdio},
    sync::mpsc::{Receiver, channel},
    thread,
    time::Duration,
};

use serde_json::{Value, json};

/// Chromium reads commands from descriptor 3 and answers on 4. As root it cannot use its sandbox.
const LAUNCH: &str = r#"
[ "$(id -u)" = 0 ] && set -- "$@" --no-sandbox
exec "$@" --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
  --disable-component-update --disable-sync --remote-debugging-pipe 3<&0 4>&1 >/dev/null 2>&1
"#;
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Browser {
    process: Child,
    messages: Receiver<Value>,
    session: Option<Value>,
    calls: u64,
    pub events: Vec<Value>,
}

impl Browser {
    /// Opens `page`, which also gives the folder for downloads. `$CHROMIUM` may name the program.
    pub fn open(page: &Path) -> Self {
        let folder = page.parent().unwrap();
        let program = env::var("CHROMIUM").unwrap_or("chromium".into());
        let profile = format!("--user-data-dir={}", folder.join("profile").display());
        let mut shell = Command::new("sh");
        shell
            .args(["-c", LAUNCH, "sh", &program, &profile])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped());
        let mut process = shell.spawn().unwrap();
        let (answers, (sender, messages)) =
            (BufReader::new(process.stdout.take().unwrap()), channel());
        thread::spawn(move || {
            answers
                .split(0)
                .flatten()
                .try_for_each(|m| sender.send(serde_json::from_slice(&m).unwrap()))
        });

        let mut browser = Self {
            process,
            messages,
            session: None,
            calls: 0,
            events: Vec::new(),
        };
        browser.call(
            "Browser.setDownloadBehavior",
            json!({"behavior": "allow", "downloadPath": folder, "eventsEnabled": true}),
        );
        let target = browser.call("Target.createTarget", json!({"url": "about:blank"}));
        let session = browser.call(
            "Target.attachToTarget",
            json!({"targetId": target["targetId"], "flatten": true}),
        );
        browser.session = Some(session["sessionId"].clone());
        for domain in ["Page", "Runtime", "Network", "Log"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        let screen = json!({"width": 1000, "height": 800, "deviceScaleFactor": 1, "mobile": false});
        browser.call("Emulation.setDeviceMetricsOverride", screen);
        browser.events.clear();
        browser.call(
            "Page.navigate",
            json!({"url": format!("file://{}", page.display())}),
        );
        browser.wait_for(|event| event["method"] == "Page.loadEventFired");
        browser
    }

    pub fn call(&mut self, method: &str, params: Value) -> Value {
        self.calls += 1;
        let id = self.calls;
        let mut request = json!({"id": id, "method": method, "params": params});
        if let Some(session) = &self.session {
            request["sessionId"] = session.clone();
        }
        let input = self.process.stdin.as_mut().unwrap();
        input
            .write_all(format!("{request}\0").as_bytes())
            .expect("chromium is installed");
        let answer = self.wait_for(|message| message["id"] == id);
        assert!(answer["error"].is_null(), "{method}: {answer}");
        answer["result"].clone()
    }

    pub fn wait_for(&mut self, wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            if let Some(at) = self.events.iter().position(&wanted) {
                return self.events.remove(at);
            }
            self.events.push(
                self.messages
                    .recv_timeout(PATIENCE)
                    .expect("chromium is installed and answers"),
            );
        }
    }

    /// The value of a JavaScript expression, once pending input has been handled.
    pub fn value(&mut self, expression: &str) -> Value {
        let expression = format!("new Promise(requestAnimationFrame).then(() => ({expression}))");
        let answer = self.call(
            "Runtime.evaluate",
            json!({"expression": expression, "awaitPromise": true, "returnByValue": true}),
        );
        assert!(answer["exceptionDetails"].is_null(), "{answer}");
        answer["result"]["value"].clone()
    }

    pub fn press(&mut self, key: &str) {
        for kind in ["keyDown", "keyUp"] {
            self.call("Input.dispatchKeyEvent", json!({"type": kind, "key": key}));
        }
    }

    pub fn drag(&mut self, from: [f64; 2], to: [f64; 2]) {
        for (kind, [x, y]) in [
            ("mousePressed", from),
            ("mouseMoved", to),
            ("mouseReleased", to),
        ] {
            self.call(
                "Input.dispatchMouseEvent",
                json!({"type": kind, "x": x, "y": y, "button": "left", "clickCount": 1}),
            );
        }
    }

    /// Puts fingers down at `from`, moves them to `to` and lifts them.
    pub fn touch(&mut self, from: &[[f64; 2]], to: &[[f64; 2]]) {
        for (kind, fingers) in [("touchStart", from), ("touchMove", to), ("touchEnd", &[])] {
            let points: Vec<Value> = fingers
                .iter()
                .zip(0..)
                .map(|([x, y], id)| json!({"x": x, "y": y, "id": id}))
                .collect();
            self.call(
                "Input.dispatchTouchEvent",
                json!({"type": kind, "touchPoints": points}),
            );
        }
    }
}

impl Drop for Browser {
    /// Chromium quits when its pipe closes, which `wait` does first.
    fn drop(&mut self) {
        _ = self.process.wait();
    }
}
