//! The direction test as its definition reads, and the search as a walk through all orders.

use rac_plan::{Graph, Plan};

/// The least and the most that the direction of `f` may exceed that of `e`: exactly that if the
/// two are equal, and otherwise strictly between.
fn window([a, c]: [u32; 2], [b, d]: [u32; 2]) -> Option<(i32, i32)> {
    if a < b && b < c && c < d {
        Some((1, 1))
    } else if (a == b && c < d) || (c == d && a < b) {
        Some((0, 4))
    } else {
        (c == b).then_some((-2, 2))
    }
}

fn windows(graph: &Graph, order: &[u32]) -> Vec<(usize, usize, i32, i32)> {
    let mut rank = vec![u32::MAX; graph.vertex_count()];
    (order.iter().zip(0..)).for_each(|(&vertex, place)| rank[vertex as usize] = place);
    let ranked = graph.edges().iter().map(|e| e.map(|v| rank[v as usize]));
    let spans = ranked.map(|[a, b]| [a.min(b), a.max(b)]).enumerate();
    let spans: Vec<_> = spans.filter(|(_, span)| span[1] != u32::MAX).collect();
    let pairs = spans.iter().flat_map(|e| spans.iter().map(move |f| (e, f)));
    let bounded = pairs.filter_map(|(e, f)| window(e.1, f.1).map(|(lo, hi)| (e.0, f.0, lo, hi)));
    bounded.collect()
}

/// Relaxes until nothing moves, with crossed edges rounded down if they must be whole. The order
/// may leave vertices out.
pub fn order_passes(graph: &Graph, order: &[u32], axis_parallel: bool) -> bool {
    const UNIT: i32 = 1000;
    let (windows, m) = (windows(graph, order), graph.edges().len());
    let mut grain = vec![1; m];
    for &(e, f, ..) in windows.iter().filter(|w| axis_parallel && w.2 == w.3) {
        (grain[e], grain[f]) = (UNIT, UNIT);
    }
    let mut values = vec![0; m];
    for _ in 0..2 * m + 2 {
        let before = values.clone();
        for &(e, f, least, most) in &windows {
            let strict = i32::from(least != most);
            for (from, to, bound) in [(e, f, most), (f, e, -least)] {
                let limit: i32 = values[from] + bound * UNIT - strict;
                values[to] = values[to].min(limit - limit.rem_euclid(grain[to]));
            }
        }
        if values == before {
            return true;
        }
    }
    false
}

/// Tries every cyclic order that begins with `order`, except for those in which a part fails.
pub fn some_order_passes(graph: &Graph, order: &mut Vec<u32>, axis_parallel: bool) -> bool {
    let next = order.len();
    if !order_passes(graph, order, axis_parallel) {
        return false;
    }
    next == graph.vertex_count()
        || (next.min(1)..=next).any(|place| {
            order.insert(place, next as u32);
            let found = some_order_passes(graph, order, axis_parallel);
            order.remove(place);
            found
        })
}

/// A plan's directions meet every bound. Large plans are only checked at their crossings.
pub fn assert_directions(graph: &Graph, plan: &Plan, axis_parallel: bool) {
    let mut sorted = plan.order().to_vec();
    sorted.sort_unstable();
    assert!(sorted.into_iter().eq(0..graph.vertex_count() as u32));
    let direction = |edge: usize| plan.directions(edge as u32).unwrap()[0];
    let bounds = match graph.edges().len() {
        ..=2000 => windows(graph, plan.order()),
        _ => {
            Vec::from_iter((plan.crossings().iter()).map(|&[e, f]| (e as usize, f as usize, 1, 1)))
        }
    };
    for (e, f, least, most) in bounds {
        let turn = direction(f) - direction(e);
        if least == most {
            assert_eq!(turn, 1.0);
            assert!(!axis_parallel || direction(e).fract() == 0.0);
        } else {
            assert!(f64::from(least) < turn && turn < f64::from(most));
        }
    }
}
