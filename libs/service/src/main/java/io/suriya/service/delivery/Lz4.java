package io.suriya.service.delivery;

import org.jboss.logging.Logger;

/**
 * Kafka's compression library leaves its native code unloaded under any class loader but the system's, such as that of
 * Quarkus, and its Java code is several times slower.
 */
final class Lz4 {
    private static final Logger LOG = Logger.getLogger(Lz4.class);

    private Lz4() {}

    static void preferNativeCode() {
        if (!io.quarkus.runtime.ImageMode.current().isNativeImage()) {
            try {
                net.jpountz.util.Native.load();
            } catch (RuntimeException | LinkageError e) {
                LOG.debugf("LZ4 will run in Java: %s", e);
            }
        }
    }
}
