//! The search for a ring order: `--effort`, the reason `directions` and `--axis-parallel`.

use serde_json::json;

use crate::sandbox::{K4, Sandbox, WHEEL, run};

const CUBE: &str = "0 1\n1 2\n2 3\n3 0\n4 5\n5 6\n6 7\n7 4\n0 4\n1 5\n2 6\n3 7\n";

#[test]
fn a_saved_case_analysis_holds_until_it_is_changed() {
    let sandbox = Sandbox::with(&[("g.txt", WHEEL)]);
    let saved = sandbox.run("classify g.txt --json").exits(0).json();
    assert_eq!([&saved["verdict"], &saved["reason"]], ["no", "directions"]);
    let check = |saved: &serde_json::Value| {
        sandbox.pipe("verify g.txt --json --certificate -", &saved.to_string())
    };
    assert_eq!(check(&saved).exits(0).json()["reason"], "directions");

    for (key, value) in saved["certificate"].as_object().unwrap() {
        let (mut changed, list) = (saved.clone(), value.as_array().unwrap());
        changed["certificate"][key] = json!(list[..list.len() - 1]);
        assert_ne!(check(&changed).code, 0, "{key}");
    }
    sandbox.run("classify g.txt -o why.svg").exits(0);
    assert!(sandbox.read("why.svg").contains(">h<"));
}

#[test]
fn a_graph_beyond_outer_1_planar_is_drawn() {
    let open = run("classify - --effort 0 --json", CUBE).exits(0).json();
    assert_eq!(open["verdict"], "unknown");
    let answer = run("classify - --json", CUBE).exits(0).json();
    assert_eq!([&answer["verdict"], &answer["class"]], ["yes", "drawn"]);
    let drawn = run("draw - --to json", CUBE).exits(0);
    assert_eq!(drawn.json()["version"], 1);
    assert_eq!(
        run("verify - --json", &drawn.out).exits(0).json()["outer_rac"],
        true
    );
}

#[test]
fn an_unknown_says_how_to_try_harder() {
    for command in ["classify", "draw"] {
        let ran = run(&format!("{command} - --effort 0"), CUBE);
        let said = ran.out + &ran.err;
        assert!(
            said.contains("block of 8 vertices") && said.contains("--effort"),
            "{said}"
        );
        assert!(said.lines().last().unwrap().contains("--bends"), "{said}");
    }
    run("draw - --effort 0", CUBE).exits(3);
    run("draw - --effort many", CUBE).exits(2);
}

#[test]
fn the_axis_parallel_question_is_answered_and_drawn() {
    let l9 = run("generate lk 9", "").out;
    let answer = run("classify - --axis-parallel --json", &l9)
        .exits(0)
        .json();
    assert_eq!(
        [&answer["verdict"], &answer["axis_parallel"]],
        [&json!("yes"), &json!(true)]
    );
    let drawn = run("draw - --axis-parallel --to json", &l9).exits(0);
    run("verify - --axis-parallel", &drawn.out).exits(0);

    let sandbox = Sandbox::with(&[("g.txt", WHEEL)]);
    sandbox
        .run("classify g.txt --axis-parallel -o no.json")
        .exits(0);
    sandbox.run("verify g.txt --certificate no.json").exits(0);
    sandbox
        .run("verify g.txt --certificate no.json --axis-parallel")
        .exits(0);
}

#[test]
fn a_proof_about_the_axes_says_how_little_it_rules_out() {
    let sandbox = Sandbox::with(&[("g.txt", WHEEL)]);
    // What holds for all slopes holds for two.
    let saved = sandbox.run("classify g.txt --json").out;
    let weaker = saved.replace("\"directions\"", "\"axis_directions\"");
    let check = |flag| sandbox.pipe(&format!("verify g.txt --certificate - {flag}"), &weaker);
    check("").exits(0).says("only axis-parallel");
    assert_eq!(check("--axis-parallel").exits(0).err, "");
}

#[test]
fn counts_keep_their_zeros() {
    let counts = run("classify - --count --json", K4).exits(0).json();
    for key in ["no", "unknown", "directions"] {
        assert_eq!(counts[key], 0, "{key}");
    }
}
