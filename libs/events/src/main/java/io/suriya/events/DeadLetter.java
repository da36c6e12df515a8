package io.suriya.events;

import org.jspecify.annotations.Nullable;

/**
 * A record that a service could not read.
 *
 * @param valueBytes the value's size; {@code valueBase64} holds no more than {@link #MOST_BYTES} of it
 */
public record DeadLetter(
        String service,
        String topic,
        int partition,
        long offset,
        String reason,
        @Nullable String keyBase64,
        String valueBase64,
        int valueBytes)
        implements State {
    /** Key and value together then fit a broker's default limit of 1 MB, even as Base64. */
    public static final int MOST_BYTES = 350_000;

    public DeadLetter {
        Checks.present("service", service);
        Checks.present("topic", topic);
    }

    @Override
    public String key() {
        return Keys.join(service, topic, Integer.toString(partition), Long.toString(offset));
    }
}
