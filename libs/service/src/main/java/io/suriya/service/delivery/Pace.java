package io.suriya.service.delivery;

import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Tells the worker when to hold back. While input pours in it waits, so that a history is worked out once and not after
 * every batch. Under a steady stream it gives a tenth of its time to work that is not {@linkplain Job#isUrgent urgent}.
 */
@Singleton
public class Pace {
    /** Input that stops for this long is no stream. */
    static final Duration PAUSE = Duration.ofMillis(200);

    private static final int BULK_RECORDS = 300;
    private static final Duration LULL = Duration.ofMillis(1500);
    private static final Duration LONGEST_HOLD = Duration.ofMinutes(5);

    private static final int REST_FOR_WORK = 9;

    private volatile long bulkUntil = System.nanoTime();
    private volatile long streamUntil = System.nanoTime();
    private long restUntil = System.nanoTime();

    public void arrived(long records) {
        streamUntil = System.nanoTime() + PAUSE.toNanos();
        if (records >= BULK_RECORDS) {
            bulkUntil = System.nanoTime() + LULL.toNanos();
        }
    }

    void awaitLull() throws InterruptedException {
        long deadline = System.nanoTime() + LONGEST_HOLD.toNanos();
        while (isAhead(bulkUntil) && isAhead(deadline)) {
            Thread.sleep(50);
            // A backfill that was estimated before its fits were made would be estimated twice.
            restUntil = System.nanoTime();
        }
    }

    /** Whether all but urgent work must wait. */
    boolean isResting() {
        return isAhead(restUntil) && isAhead(streamUntil);
    }

    void spentOnLessUrgent(Duration time) {
        if (!time.isZero()) {
            restUntil = System.nanoTime() + Math.min(REST_FOR_WORK * time.toNanos(), LONGEST_HOLD.toNanos());
        }
    }

    private static boolean isAhead(long time) {
        return time - System.nanoTime() > 0;
    }
}
