//! The measure itself.

use fixtures::Rng;
use rac_verify::{Drawing, IBig};
use sp_layout::tidy::clearance;

fn distance(p: [f64; 2], q: [f64; 2]) -> f64 {
    (p[0] - q[0]).hypot(p[1] - q[1])
}

/// All pairs, with the nearest point of each edge found by trisection.
fn oracle(points: &[[f64; 2]], edges: &[[usize; 2]]) -> f64 {
    let mut least = f64::INFINITY;
    for &[a, b] in edges {
        for v in (0..points.len()).filter(|&v| v != a && v != b) {
            let at = |t: f64| [0, 1].map(|i| points[a][i] + t * (points[b][i] - points[a][i]));
            let (mut low, mut high) = (0.0, 1.0);
            for _ in 0..80 {
                let third = (high - low) / 3.0;
                if distance(points[v], at(low + third)) < distance(points[v], at(high - third)) {
                    high -= third;
                } else {
                    low += third;
                }
            }
            least = least.min(distance(points[v], at(low)));
        }
    }
    let mut lengths: Vec<f64> = edges
        .iter()
        .map(|&[a, b]| distance(points[a], points[b]))
        .collect();
    lengths.sort_by(f64::total_cmp);
    least / lengths[edges.len() / 2]
}

#[test]
fn agrees_with_all_pairs() {
    let mut rng = Rng(1);
    for _ in 0..40 {
        let points: Vec<_> = (0..60)
            .map(|_| [0; 2].map(|_| rng.below(100_000) as i64))
            .collect();
        let edges: Vec<_> = (0..9).map(|a| [a, 9 + rng.below(51)]).collect();
        let floats: Vec<_> = points.iter().map(|p| p.map(|c| c as f64)).collect();
        let drawing =
            Drawing::from_i64(points, edges.iter().map(|e| e.map(|v| v as u32)).collect());
        let measured = clearance(&drawing.unwrap()).unwrap();
        assert!((measured - oracle(&floats, &edges)).abs() < 1e-9);
    }
}

#[test]
fn is_the_same_at_any_scale_and_offset() {
    let huge = IBig::from(1) << 5000;
    for (scale, offset) in [(huge.clone(), IBig::ZERO), (IBig::ONE, huge)] {
        let points = [[0, 0], [4, 0], [2, 1]].map(|p| p.map(|c: i32| c * &scale + &offset));
        assert_eq!(
            clearance(&Drawing::new(points, vec![[0, 1]]).unwrap()),
            Some(0.25)
        );
    }
}

#[test]
fn degenerate_drawings_have_none_or_zero() {
    let of = |points: &[[i64; 2]], edges: &[[u32; 2]]| {
        clearance(&Drawing::from_i64(points.to_vec(), edges.to_vec()).unwrap())
    };
    assert_eq!(of(&[], &[]), None);
    assert_eq!(of(&[[0, 0], [1, 0]], &[]), None);
    assert_eq!(of(&[[0, 0], [1, 0]], &[[0, 1]]), None);
    assert_eq!(of(&[[0, 0], [0, 0], [1, 1]], &[[0, 1]]), None);
    assert_eq!(of(&[[0, 0], [2, 0], [1, 0]], &[[0, 1]]), Some(0.0));
}
