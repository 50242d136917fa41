package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Archive;
import java.util.ArrayList;
import java.util.Arrays;
import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.planner.network.Caps;
import java.util.Comparator;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.planner.network.Goal;
import java.util.List;
import io.tailswap.internal.planner.network.Network;
import java.util.Optional;
import io.tailswap.internal.planner.network.RouteClaims;
import io.tailswap.internal.planner.network.RouteRepair;
import io.tailswap.internal.planner.network.RowLayout;
import io.tailswap.internal.planner.network.Solution;
import io.tailswap.internal.planner.network.Tail;
import io.tailswap.internal.planner.network.Task;
final class Cooling implements Attempt {
static long T0; static double p(String n, double d) { return SmoothDual.p(n, d); } static final int V = (int) p("v", 0);
private final Network network; private final Archive archive; private final Goal goal; private final Goal penalised;
private final SmoothDual dual; private double temperature; private double bound; private int stage; private double scale;
private boolean done; SmoothDual saved; double savedT; RouteRepair repair;
Cooling(Network network, Archive archive, Prices prices, Domain whole, Goal goal) {
this.network = network; this.archive = archive; this.goal = goal; repair = new RouteRepair(network);
long[] own = new long[network.tails().size()];
network.tasks().stream().filter(Task::hasOwner).forEach(t -> own[t.owner()] += t.skipCost());
long penalty = (long) (p("pen", 3) * Arrays.stream(own).max().orElse(0) * goal.perCost()) + 1;
penalised = new Goal(new Caps(Caps.NONE, goal.caps().exchanges(), Caps.NONE), penalty, goal.perCost(), goal.perExchange(), 0);
RowLayout layout = new RowLayout(network, penalised);
scale = goal.perCost() * network.tasks().stream().filter(t -> t.kind() == Task.Kind.FLIGHT).mapToLong(Task::skipCost).average().orElse(1);
temperature = p("t0", 0.03) * scale;
double[] start = new double[layout.size()];
for (int task = 0; task < network.tasks().size(); task++) { Task t = network.tasks().get(task);
start[task] = t.binding() ? 8 * temperature : Math.min((double) t.skipCost() * goal.perCost(), 4 * temperature); }
start[layout.exchangeRow()] = -8 * temperature;
for (Tail tail : network.tails()) { if (!tail.coversEndPosition()) { for (int a = 0; a < network.airports(); a++) { int row = layout.endRow(network.typeAtAirport(tail.type(), a)); start[row] = penalty; } } }
dual = new SmoothDual(network, layout, prices, whole, start);
}
public void advance(long effort, Deadline deadline) {
if (stage++ % 3 == 0 || dual.pressure > 10) { bound = Math.max(bound, dual.survey(temperature).bound() - (double) penalised.perBreak() * goal.caps().breaks()); } dual.coast(temperature); dual.build(temperature);
dual.solve(temperature, (int) p("it", 30), deadline);
if (V > 1 && stage % 3 == 1) System.out.printf("%5.1fs st %d T %.3f bound %.0f size %d miss %.1f press %.1f evals %d r %.1f%n", (System.nanoTime()-T0)/1e9, stage, temperature/goal.perCost(), bound/goal.perCost(), dual.size(), dual.miss, dual.resid, dual.evals, dual.radius);
double rel = temperature * network.tasks().size() / Math.max(bound, goal.perCost());
if (saved == null && rel < p("dive", 0.1)) { saved = new SmoothDual(dual); savedT = temperature; if (V > 0) System.out.printf("%5.1fs st %d dive at T %.3f bound %.0f%n", (System.nanoTime()-T0)/1e9, stage, temperature/goal.perCost(), bound/goal.perCost()); dive(saved, savedT, deadline); }
if (dual.pressure < p("press", 2)) { temperature *= p("cool", 0.87); }
done = rel < p("end", 0.002);
}
void dive(SmoothDual d, double t, Deadline deadline) {
for (int round = 0; round < p("rounds", 400) && !deadline.passed(); round++) {
if (round % (int) p("sv", 4) == 0 || d.pressure > 10) { d.survey(t); } d.coast(t); d.build(t);
d.solve(t, (int) p("dit", 30), deadline);
if (d.resid > p("dpress", 100)) continue;
List<RouteGraph.Likeliest> all = d.likeliest().stream().sorted(Comparator.comparingDouble(l -> -l.probability())).toList();
RouteClaims claims = new RouteClaims(network);
List<RouteGraph.Likeliest> open = new ArrayList<>(); int blocked = 0; RouteGraph.Likeliest firstBlocked = null;
for (var l : all) { if (!claims.claim(l.route())) { blocked++; if (firstBlocked == null) firstBlocked = l; } else if (l.probability() < p("sure", 0.9)) open.add(l); }
Optional<Solution> s = blocked < 10 ? repair.solution(all.stream().map(RouteGraph.Likeliest::route).toList()) : Optional.empty();
s.ifPresent(archive::offer);
if (V > 1 && round % 5 == 0 || V > 0 && blocked + open.size() == 0) System.out.printf("%5.1fs round %d open %d blocked %d size %d miss %.1f press %.1f %s%n", (System.nanoTime()-T0)/1e9, round, open.size(), blocked, d.size(), d.miss, d.resid, s.map(Solution::score).orElse(null));
if (blocked + open.size() == 0) return;
if (open.isEmpty()) open.add(firstBlocked);
for (var l : open.subList(0, (int) Math.ceil(p("frac", 0.1) * open.size()))) { Leaning before = d.leaningOf(l.route().tail());
d.lean(new Leaning(l.route(), before == null ? p("str", 2) * t : p("gro", 1.5) * before.strength())); }
} }
public boolean isFinished() { return false; }
public boolean canAdvance() { return !done; }
public double bound() { return bound; }
}
