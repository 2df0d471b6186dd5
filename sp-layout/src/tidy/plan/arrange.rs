//! Orders and flips the blocks round each cut vertex, which changes no crossing.
//!
//! Heavy branches go opposite one another with light ones between them, and a chain of blocks
//! bends left and right in turn, so that it runs straight instead of curling up.

/// A block as a cycle of the outline.
struct Block {
    /// Its vertices in order, without the one that it hangs from.
    ring: Vec<usize>,
    /// The length of its outline, with all that hangs from it.
    weight: usize,
}

/// The blocks, rooted at the outline's first vertex.
struct BlockTree {
    blocks: Vec<Block>,
    /// The blocks that hang from each vertex, heaviest first.
    hanging: Vec<Vec<usize>>,
    /// The sum of their weights.
    load: Vec<usize>,
}

/// What remains to be walked. A lean is how far the chain so far has bent to one side.
enum Task {
    Step(usize),
    Vertex(usize, f64),
    Block(usize, f64),
}

/// The outline of the same frame with its blocks rearranged.
pub fn arrange(size: usize, outline: &[usize]) -> Vec<usize> {
    let mut outline = outline.to_vec();
    let centre = BlockTree::new(size, &outline).centre(outline.len());
    let first_visit = outline.iter().position(|&v| v == centre);
    outline.rotate_left(first_visit.unwrap_or(0));
    let tree = BlockTree::new(size, &outline);

    outline.clear();
    let mut tasks = Vec::new();
    for (place, &block) in spread(&tree.hanging[centre], 0).into_iter().rev() {
        let lean = if place == 0 { 0.0 } else { -f64::MIN_POSITIVE };
        tasks.extend([Task::Step(centre), Task::Block(block, lean)]);
    }
    while let Some(task) = tasks.pop() {
        match task {
            Task::Step(v) => outline.push(v),
            Task::Vertex(v, lean) => tree.plan_vertex(v, lean, &mut tasks),
            Task::Block(block, lean) => tree.plan_block(block, lean, &mut tasks),
        }
    }
    outline
}

impl BlockTree {
    fn new(size: usize, outline: &[usize]) -> Self {
        let (mut blocks, mut hanging) = (Vec::new(), vec![Vec::new(); size]);
        let mut load = vec![0; size];
        let mut depth = vec![None; size];
        let mut path = Vec::new();
        for &v in outline.iter().chain(&outline[..1]) {
            if let Some(depth) = depth[v] {
                let ring: Vec<usize> = path.split_off(depth);
                let weight = 1 + ring.iter().map(|&w| 1 + load[w]).sum::<usize>();
                load[v] += weight;
                hanging[v].push(blocks.len());
                blocks.push(Block { ring, weight });
            } else {
                path.push(v);
                depth[v] = Some(path.len());
            }
        }
        for list in &mut hanging {
            list.sort_by_key(|&b| std::cmp::Reverse(blocks[b].weight));
        }
        Self {
            blocks,
            hanging,
            load,
        }
    }

    /// The vertex whose heaviest branch is lightest.
    fn centre(&self, total: usize) -> usize {
        let heaviest = |&v: &usize| {
            let below = self.hanging[v]
                .first()
                .map_or(0, |&b| self.blocks[b].weight);
            below.max(total - self.load[v])
        };
        (0..self.load.len()).min_by_key(heaviest).unwrap_or(0)
    }

    fn plan_vertex(&self, v: usize, lean: f64, tasks: &mut Vec<Task>) {
        let mut order = spread(&self.hanging[v], 1);
        let heaviest = order.iter().position(|entry| entry.0 == 1).unwrap_or(0);
        let (mirror, lean) = straighten(lean, heaviest, order.len());
        if mirror {
            order.reverse();
        }
        for (place, &block) in order.into_iter().rev() {
            let lean = if place == 1 { lean } else { 0.0 };
            tasks.extend([Task::Step(v), Task::Block(block, lean)]);
        }
        tasks.push(Task::Step(v));
    }

    fn plan_block(&self, block: usize, lean: f64, tasks: &mut Vec<Task>) {
        let ring = &self.blocks[block].ring;
        let heaviest = (0..ring.len())
            .max_by_key(|&i| self.load[ring[i]])
            .unwrap_or(0);
        let (mirror, lean) = straighten(lean, heaviest, ring.len());
        let first = tasks.len();
        let task = |i| Task::Vertex(ring[i], if i == heaviest { lean } else { 0.0 });
        tasks.extend((0..ring.len()).map(task));
        if !mirror {
            tasks[first..].reverse();
        }
    }
}

/// Whether to mirror a fork whose chain goes on through exit `taken` of `exits`, and the new lean.
fn straighten(lean: f64, taken: usize, exits: usize) -> (bool, f64) {
    let bend = (taken + 1) as f64 / (exits + 1) as f64 - 0.5;
    let mirror = lean * bend > 0.0;
    (mirror, if mirror { lean - bend } else { lean + bend })
}

/// Deals `items` to the places 0, ½, ¼, ¾, ⅛, … of a circle, from the place numbered `first`,
/// and lists them round the circle with the numbers of their places.
fn spread(items: &[usize], first: usize) -> Vec<(usize, &usize)> {
    let mut order: Vec<_> = (first..).zip(items).collect();
    order.sort_unstable_by_key(|entry| entry.0.reverse_bits());
    order
}
