package io.suriya.service.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

/** On a clock that the test turns. */
class FloodTest {
    private long seconds;
    private final Flood flood = new Flood(() -> Duration.ofSeconds(seconds).toNanos());

    private void pour(int forSeconds, java.util.function.LongFunction<String> trace, boolean moreFollows) {
        for (int i = 0; i < forSeconds; i++) {
            seconds++;
            flood.arrived(2000, trace.apply(seconds), moreFollows);
        }
    }

    private boolean holdsAfter(int quietSeconds) {
        seconds += quietSeconds;
        return flood.holdsWorkThatWaitsSince(0);
    }

    @Test
    void aSmallBatchHoldsNothing() {
        flood.arrived(299, "import", true);
        assertThat(holdsAfter(0)).isFalse();
    }

    @Test
    void aLoadHoldsUntilItsLull() {
        pour(10, second -> "import", false);
        assertThat(holdsAfter(1)).isTrue();
        assertThat(holdsAfter(1)).isFalse();
    }

    @Test
    void anEndlessFeedHoldsForFiveMinutes() {
        pour(299, second -> "import " + second / 10, false);
        assertThat(holdsAfter(0)).isTrue();
        assertThat(holdsAfter(1)).isFalse();
    }

    @Test
    void oneImportHoldsForAnHour() {
        pour(3599, second -> "import", false);
        assertThat(holdsAfter(0)).isTrue();
        assertThat(holdsAfter(1)).isFalse();
    }

    @Test
    void recordsWithNoTraceAreNotOneImport() {
        pour(301, second -> Traces.NONE, true);
        assertThat(holdsAfter(0)).isFalse();
    }

    @Test
    void theAnswerIsAwaitedForAsLongAgainThoughALittleCameEarly() {
        pour(1, second -> "import", false);
        pour(60, second -> "import", true);
        assertThat(holdsAfter(55)).isTrue();
        assertThat(holdsAfter(10)).isFalse();
    }

    @Test
    void onceTheAnswerComesTheLullIsShortAgain() {
        pour(60, second -> "import", true);
        pour(10, second -> "import", false);
        pour(1, second -> "import", true);
        assertThat(holdsAfter(3)).isFalse();
    }
}
