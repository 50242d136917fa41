package io.tailswap.internal.planner.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.FerryOptions;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.NetworkBuilder;
import io.tailswap.internal.planner.network.OwnRotations;
import io.tailswap.internal.planner.network.RowLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Screening starts at fleets too large to enumerate, so it is held to pricing over every arc. */
class ScreenTest {
    private static final Network NETWORK = NetworkBuilder.build(
            new Schedule(DayGenerator.generate(30, DisruptionKind.GROUNDING, 1)), Map.of(), FerryOptions.NONE);
    private static final Domain WHOLE = Domain.of(NETWORK);

    @Property(tries = 15, seed = "5")
    void screeningChangesNoPriceAndNoArc(@ForAll long seed) {
        Random random = new Random(seed);
        RowLayout layout = new RowLayout(NETWORK, Goal.cheapest(new Caps(0, 5, Caps.NONE)));
        OwnRotations own = new OwnRotations(NETWORK);
        Pricing screening = new Pricing(NETWORK, WHOLE, own.routes());
        // Only a list as long as the whole is screened, so an empty whole turns screening off.
        Pricing plain = new Pricing(NETWORK, new Domain(new int[30][0]), own.routes());
        double[] duals = random.doubles(layout.size(), -300, 900).toArray();
        for (int round = 0; round < 3; round++) {
            Arrays.setAll(duals, row -> duals[row] + 20 * random.nextGaussian());
            Question question = new Question.DoneBy(random.nextInt(100), random.nextInt(30));
            Restrictions restrictions = new Restrictions(NETWORK, new Decisions(question, random.nextBoolean(), null));
            for (Pricing pricing : List.of(screening, plain)) {
                pricing.restrict(restrictions);
                pricing.setDuals(layout, duals);
            }

            assertThat(screening.leastPrices(WHOLE, found -> {}))
                    .containsExactly(plain.leastPrices(WHOLE, found -> {}), within(1e-6));
            assertThat(screening.narrow(WHOLE, 100).events())
                    .isDeepEqualTo(plain.narrow(WHOLE, 100).events());
        }
        assertThat(screening.work()).isLessThan(plain.work());
    }
}
