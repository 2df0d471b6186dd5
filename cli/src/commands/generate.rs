//! `outer-rac generate`.

use outer_rac::{DataFormat, ErrorKind, Member, Nesting, Options, Target, Watch};

use crate::{
    advice,
    args::Generate,
    console::Console,
    output::Files,
    problem::{Problem, Stop},
    target,
};

pub fn run(args: &Generate, console: &Console) -> Result<(), Stop> {
    let (family, path) = (args.family, args.output.as_deref());
    let default = match family.is_drawn() {
        true => Target::SVG,
        false => DataFormat::EdgeList.into(),
    };
    if args.deep && !family.is_random() {
        console.warn(format_args!(
            "{} is not random, so --deep does nothing",
            family.name()
        ));
    }
    let target = target::named_or(default, args.to, path, console)?;
    let look = args.picture.look(target.is_picture(), console)?;
    let output = Files::single(path, target, &[])?;

    let document = match member(args)? {
        Member::Graph(graph) if target.needs_positions() => {
            let options = Options::default().bends(args.bends);
            let draw = |watch: Watch| graph.draw_watched(&options, watch);
            let drawing = console.progress.watch(true, draw);
            drawing
                .map_err(|e| Problem::refusal(&e, None))?
                .export(target, &look)
        }
        member => member.export(target, &look),
    };
    let document = document.map_err(Problem::from)?;
    console.progress.clear();
    for warning in &document.warnings {
        console.warn(advice::with_warning(warning));
    }
    output.finish_with(&document.bytes)
}

fn member(args: &Generate) -> Result<Member, Problem> {
    let nesting = match args.deep {
        true => Nesting::Deep,
        false => Nesting::Shallow,
    };
    let member = args.family.member(&args.args, args.seed, nesting);
    member.map_err(|error| match (error.kind(), error.remedy()) {
        (ErrorKind::Invalid, Some(usage)) => {
            Problem::bad_input(error.message()).remedy(format_args!("outer-rac generate {usage}"))
        }
        _ => error.into(),
    })
}
