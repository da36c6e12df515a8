package io.suriya.system;

import io.suriya.cli.local.EmbeddedBroker;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** The broker in a process of its own, so that it can be killed. It ends when its input does. */
public final class BrokerProgram {
    static final String READY = "ready";

    private BrokerProgram() {}

    /** Takes its folder, its port, and the address that clients are sent to. */
    public static void main(String[] arguments) throws IOException {
        EmbeddedBroker broker = new EmbeddedBroker(Path.of(arguments[0]), Integer.parseInt(arguments[1]), settings -> {
            settings.setProperty("advertised.listeners", "PLAINTEXT://" + arguments[2]);
            settings.setProperty("broker.session.timeout.ms", "3000");
            settings.setProperty("group.min.session.timeout.ms", "1000");
            // So that the topics are really compacted during a long run.
            settings.setProperty("log.roll.ms", "120000");
        });
        System.out.println(READY + " on " + broker.address());
        System.in.transferTo(OutputStream.nullOutputStream());
        Runtime.getRuntime().halt(0);
    }
}
