package io.suriya.system;

import static org.awaitility.Awaitility.await;

import io.suriya.cli.client.Api;
import io.suriya.cli.local.ServiceProcess;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;

/** The things that go wrong. Each is done to the rig, lasts while more input is sent, and is then undone. */
enum Mishap {
    KILL_SERVICE((rig, random, meanwhile) -> {
        kill(List.of(anyOf(rig.services(), random)));
        meanwhile.last(1);
        rig.revive();
    }),
    PAUSE_SERVICE((rig, random, meanwhile) -> {
        ProcessHandle service = anyOf(rig.services(), random).handle();
        Rig.signal("STOP", service);
        try {
            meanwhile.last(7);
        } finally {
            Rig.signal("CONT", service);
        }
    }),
    /** Results are stored that the broker never gets, and then no process remembers them. */
    KILL_BEFORE_SENDING((rig, random, meanwhile) -> {
        rig.toBroker.cut();
        meanwhile.last(2);
        kill(rig.services().stream()
                .filter(service -> service.name().equals("ingest"))
                .toList());
        rig.toBroker.mend();
        rig.revive();
    }),
    KILL_BROKER((rig, random, meanwhile) -> {
        rig.killBroker();
        meanwhile.last(1);
        rig.startBroker();
    }),
    CRASH_DATABASE((rig, random, meanwhile) -> {
        rig.crashDatabase();
        meanwhile.last(1);
        rig.startDatabase();
    }),
    CUT_BROKER((rig, random, meanwhile) -> cut(rig.toBroker, random, meanwhile)),
    CUT_DATABASE((rig, random, meanwhile) -> cut(rig.toDatabase, random, meanwhile)),
    FILL_DATABASE_DISK((rig, random, meanwhile) -> {
        ProcessHandle server = rig.postmaster().orElseThrow();
        Rig.limitFiles(server, "0");
        for (ProcessHandle child : server.children().toList()) {
            Rig.limitFiles(child, "0");
        }
        meanwhile.last(2);
        rig.crashDatabase();
        rig.startDatabase();
    }),
    FILL_BROKER_DISK((rig, random, meanwhile) -> {
        Rig.limitFiles(rig.broker(), "0");
        meanwhile.last(2);
        rig.killBroker();
        rig.startBroker();
    }),
    FILL_INGEST_DISK((rig, random, meanwhile) -> {
        ProcessHandle ingest = anyOf(rig.replicas, random).services.get(0).handle();
        Rig.limitFiles(ingest, "0");
        meanwhile.last(2);
        Rig.limitFiles(ingest, "unlimited");
    }),
    /** A service reads its topics again from the start, among the live events, and sends all its results twice. */
    REPLAY_TOPICS((rig, random, meanwhile) -> {
        String path = "/" + anyOf(Api.SERVICES, random) + "/v1/admin/rebuild";
        await().atMost(Platform.PATIENCE).pollDelay(Duration.ZERO).until(() -> {
            rig.revive();
            return rig.replicas.get(0).status("POST", path) == 200;
        });
        meanwhile.last(1);
    });

    @SuppressWarnings("ImmutableEnumChecker") // No action has state.
    final Action action;

    interface Meanwhile {
        void last(int seconds) throws InterruptedException;
    }

    interface Action {
        void happen(Rig rig, Random random, Meanwhile meanwhile) throws IOException, InterruptedException;
    }

    Mishap(Action action) {
        this.action = action;
    }

    static <T> T anyOf(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static void kill(List<ServiceProcess> services) {
        services.forEach(service -> service.handle().destroyForcibly());
        services.forEach(service -> service.handle().onExit().join());
    }

    /** Half the time the requests still arrive, so that nobody knows what was done. */
    private static void cut(Relay relay, Random random, Meanwhile meanwhile) throws InterruptedException {
        if (random.nextBoolean()) {
            relay.deafen();
        } else {
            relay.cut();
        }
        meanwhile.last(1 + random.nextInt(5));
        relay.mend();
    }
}
