package io.suriya.service.delivery;

import java.time.Duration;
import java.util.function.LongSupplier;

/** Judges whether a bulk load is still coming in. */
final class Flood {
    private static final int BULK_RECORDS = 300;
    private static final long LULL = Duration.ofMillis(1500).toNanos();

    /** A long load has longer gaps, and costs more to work out twice. So the lull grows by this part of its length. */
    private static final int LENGTH_PER_LULL = 100;

    /** A feed may never end, but one import does. */
    private static final long LONGEST_HOLD = Duration.ofMinutes(5).toNanos();

    private static final long LONGEST_HOLD_FOR_ONE_IMPORT = Duration.ofHours(1).toNanos();
    private static final long ONE_IMPORT_AFTER = Duration.ofMinutes(1).toNanos();

    private static final int FEW = 10;

    private final LongSupplier nanos;
    private long began;
    private long until;
    private long questions;
    private long answers;
    private String trace = Traces.NONE;
    private long traceSince;

    Flood(LongSupplier nanos) {
        this.nanos = nanos;
        this.until = nanos.getAsLong();
    }

    /**
     * Notes a batch.
     *
     * @param trace of the import that it came from
     * @param moreFollows whether another service is about to answer it, as the model answers observations. That is
     *     awaited for as long again as the load has lasted.
     */
    synchronized void arrived(long records, String trace, boolean moreFollows) {
        if (records < BULK_RECORDS) {
            return;
        }
        long now = nanos.getAsLong();
        if (now - until >= 0) {
            began = now;
            questions = 0;
            answers = 0;
        }
        if (began == now || !trace.equals(this.trace)) {
            this.trace = trace;
            traceSince = now;
        }
        questions += moreFollows && !trace.equals(Traces.NONE) ? records : 0;
        answers += moreFollows ? 0 : records;
        // A few answers come early, from work that had begun before the load.
        boolean awaitsMore = questions > FEW * answers;
        until = now + LULL + (now - began) / (awaitsMore ? 1 : LENGTH_PER_LULL);
    }

    synchronized boolean holdsWorkThatWaitsSince(long since) {
        long now = nanos.getAsLong();
        boolean oneImport = !trace.equals(Traces.NONE) && now - traceSince > ONE_IMPORT_AFTER;
        return until - now > 0 && now - since < (oneImport ? LONGEST_HOLD_FOR_ONE_IMPORT : LONGEST_HOLD);
    }
}
