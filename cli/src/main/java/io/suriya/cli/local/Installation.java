package io.suriya.cli.local;

import io.suriya.cli.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Where the built services and the unpacked PostgreSQL are. */
final class Installation {
    private Installation() {}

    static Path jar(String service) {
        Path released = root().resolve("lib/" + service + "/quarkus-run.jar");
        Path jar = Files.exists(released)
                ? released
                : root().resolve(service + "-service/target/quarkus-app/quarkus-run.jar");
        if (!Files.exists(jar)) {
            throw new Failure(jar + " is missing. Start Suriya with ./suriya, which builds it.");
        }
        return jar;
    }

    static Path executable(String service) {
        Path executable = root().resolve("target/native/" + service + "-service");
        if (!Files.exists(executable)) {
            throw new Failure(executable + " is missing. Build it with deploy/build-native.");
        }
        return executable;
    }

    /** Not the shared temporary folder, where another user could put a program in PostgreSQL's place. */
    static Path cache() {
        // Java takes the home folder from the user database, where a service account may have none.
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        Path cache = Path.of(Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), home + "/.cache"), "suriya");
        try {
            return Files.createDirectories(cache);
        } catch (IOException e) {
            throw new Failure(
                    "PostgreSQL cannot be unpacked to " + cache
                            + ". Set XDG_CACHE_HOME to a folder that you may write to.",
                    e);
        }
    }

    private static Path root() {
        return Path.of(System.getProperty("suriya.root", ".")).toAbsolutePath();
    }
}
