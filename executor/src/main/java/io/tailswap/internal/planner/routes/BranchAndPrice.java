package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.solver.Deadline;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The search tree of one goal: best bound first, with a plunge from each node taken. */
final class BranchAndPrice implements Attempt {
    /** A waiting node with more events than this falls back on the root's domain, to save memory. */
    private static final long LARGEST_WAITING_DOMAIN = 50_000;

    /** A plunge ends once it has used this share of the distance from the best bound to the cut-off. */
    private static final double PLUNGE_DEPTH = 0.5;

    private final Network network;
    private final NodeSolver solver;
    private final Branching branching;
    private final Consumer<WarmStart> rootSolved;
    private final Queue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

    /** The root, over the arcs that reduced costs have not yet ruled out. */
    private Node root;

    private double narrowedForCutoff = Double.POSITIVE_INFINITY;

    /** The least bound of any node that the arithmetic could not resolve. Nothing above it is ever called proved. */
    private double unresolvedBound = Double.POSITIVE_INFINITY;

    BranchAndPrice(
            Network network,
            Archive archive,
            Pricing pricing,
            Domain domain,
            WarmStart start,
            Consumer<WarmStart> rootSolved) {
        this.network = network;
        this.rootSolved = rootSolved;
        solver = new NodeSolver(network, archive, pricing, domain, start);
        branching = new Branching(solver);
        root = new Node(null, domain, start.multipliers(), Math.max(0, solver.firstBound()), 0);
        open.add(root);
    }

    @Override
    public void advance(long effort, Deadline deadline) {
        long start = solver.work();
        BooleanSupplier spent = () -> deadline.passed() || solver.work() - start >= effort;
        // Other nodes are quick, and are left to finish. The root is worth overrunning for, but can take any time.
        BooleanSupplier spentOnRoot = () -> deadline.passed() || solver.work() - start >= 3 * effort;
        Optional<Node> next = Optional.empty();
        while ((next.isPresent() || !open.isEmpty()) && !spent.getAsBoolean()) {
            next = next.or(() -> Optional.of(open.remove()))
                    .flatMap(node -> process(node, node.decisions() == null ? spentOnRoot : deadline::passed));
        }
        next.ifPresent(this::enqueue);
    }

    @Override
    public boolean isFinished() {
        return openBound() > solver.cutoff();
    }

    @Override
    public boolean canAdvance() {
        return !open.isEmpty() && !isFinished();
    }

    @Override
    public double bound() {
        return Math.min(openBound(), Math.ceil(solver.cutoff()));
    }

    private double openBound() {
        return Math.min(
                unresolvedBound,
                open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound());
    }

    /** Solves a node and splits it. Returns the child to plunge into, if that is worthwhile. */
    private Optional<Node> process(Node waiting, BooleanSupplier stop) {
        if (isPruned(waiting)) {
            return Optional.empty();
        }
        Node node = root.domain().size() < waiting.domain().size() ? waiting.over(root.domain()) : waiting;
        Relaxation relaxation = solver.solve(node, Integer.MAX_VALUE, stop);
        node = node.after(relaxation);
        if (node.decisions() == null) {
            acceptRoot(relaxation, stop);
        }
        if (isPruned(node)) {
            return Optional.empty();
        }
        List<Candidate> candidates = solver.candidates(relaxation);
        if (candidates.isEmpty()) {
            if (stop.getAsBoolean()) {
                enqueue(node);
            } else {
                unresolvedBound = Math.min(unresolvedBound, node.bound());
            }
            return Optional.empty();
        }
        narrowRoot();
        node = node.over(node.decisions() == null ? root.domain() : solver.narrow(node, relaxation.proof()));
        List<Node> children = branching.split(node, candidates, stop);
        enqueue(children.get(1));
        double least = Math.min(openBound(), children.get(0).bound());
        if (children.get(0).estimate() > least + PLUNGE_DEPTH * (solver.cutoff() - least)) {
            enqueue(children.get(0));
            return Optional.empty();
        }
        return Optional.of(children.get(0));
    }

    private void acceptRoot(Relaxation relaxation, BooleanSupplier stop) {
        root = new Node(null, root.domain(), relaxation.proof().multipliers(), relaxation.bound(), relaxation.value());
        rootSolved.accept(solver.warmStart(relaxation));
        if (!isPruned(root) && !stop.getAsBoolean()) {
            narrowRoot();
            Dive.from(root, relaxation, network, solver, stop);
        }
    }

    /** Each better solution rules out more arcs everywhere in the tree. */
    private void narrowRoot() {
        if (solver.cutoff() < narrowedForCutoff) {
            narrowedForCutoff = solver.cutoff();
            root = root.over(solver.narrow(root, new Lagrangian(root.multipliers(), root.bound())));
        }
    }

    private boolean isPruned(Node node) {
        return node.bound() > solver.cutoff();
    }

    private void enqueue(Node node) {
        if (!isPruned(node)) {
            open.add(node.domain().size() <= LARGEST_WAITING_DOMAIN ? node : node.over(root.domain()));
        }
    }
}
