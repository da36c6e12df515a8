package io.suriya.cli.local;

import io.suriya.cli.Failure;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** A real PostgreSQL server on loopback, with fsync on and a password that only the folder's owner can read. */
public final class EmbeddedDatabase implements Closeable {
    private static final String USER = "postgres";
    private static final String PASSWORD_ONLY = "host all all 127.0.0.1/32 scram-sha-256\n";
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final EmbeddedPostgres server;
    private final String password;

    public EmbeddedDatabase(Path data) {
        Path cluster = data.resolve("postgres");
        try {
            stopOrphan(data);
            password = password(data.resolve("postgres-password"));
            Path secured = data.resolve("postgres-ready");
            // A first start that was killed leaves a half-made cluster, which holds nothing yet.
            if (!Files.exists(secured) && Files.exists(cluster)) {
                Files.move(
                        cluster,
                        Files.createTempDirectory(data, "postgres-unfinished-").resolve("postgres"));
            }
            ProcessBuilder.Redirect log = ProcessBuilder.Redirect.appendTo(Files.createDirectories(data.resolve("logs"))
                    .resolve("postgres.log")
                    .toFile());
            server = EmbeddedPostgres.builder()
                    .setDataDirectory(cluster)
                    .setCleanDataDirectory(false)
                    .setOverrideWorkingDirectory(Installation.cache().toFile())
                    .setRegisterShutdownHook(false)
                    .setPort(Ports.free())
                    .setPGStartupWait(PATIENCE)
                    .setLocaleConfig("locale", "C")
                    .setConnectConfig("password", password)
                    .setServerConfig("fsync", "on")
                    .setServerConfig("synchronous_commit", "on")
                    .setServerConfig("listen_addresses", Ports.LOOPBACK)
                    .setServerConfig("unix_socket_directories", "")
                    .setServerConfig("max_connections", "100")
                    .setOutputRedirector(log)
                    .setErrorRedirector(log)
                    .start();
            if (!Files.exists(secured)) {
                requirePassword(cluster);
                Files.createFile(secured);
            }
        } catch (IOException | SQLException | IllegalStateException e) {
            throw new Failure(
                    "The database did not start: " + e.getMessage() + ". See " + data.resolve("logs/postgres.log")
                            + ".",
                    e);
        }
    }

    public Backing with(String kafka) {
        return new Backing(
                kafka, "postgresql://" + Ports.LOOPBACK + ":" + server.getPort() + "/postgres", USER, password);
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    /** The server outlives a launcher that is killed. The caller holds the folder's lock, so this one is nobody's. */
    static void stopOrphan(Path data) throws IOException {
        Path pidFile = data.resolve("postgres/postmaster.pid");
        if (!Files.exists(pidFile)) {
            return;
        }
        List<String> lines = Files.readAllLines(pidFile);
        // The id may have gone to another process since, so the command must match too.
        Optional<ProcessHandle> orphan = lines.isEmpty() || !lines.get(0).matches("\\d+")
                ? Optional.empty()
                : ProcessHandle.of(Long.parseLong(lines.get(0)))
                        .filter(process -> process.info()
                                .commandLine()
                                .filter(command -> command.contains("postgres") && command.contains(data.toString()))
                                .isPresent());
        if (orphan.isPresent()) {
            orphan.get().destroy();
            // A polite stop waits for clients, and theirs died with the launcher. Any that did not are let go.
            orphan.get().children().forEach(ProcessHandle::destroy);
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            while (Files.exists(pidFile) && orphan.get().isAlive() && deadline - System.nanoTime() > 0) {
                java.util.concurrent.locks.LockSupport.parkNanos(
                        Duration.ofMillis(50).toNanos());
            }
        }
    }

    /** A new cluster trusts anyone on the machine. */
    private void requirePassword(Path cluster) throws SQLException, IOException {
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute("alter role " + USER + " password '" + password + "'");
            Files.writeString(cluster.resolve("pg_hba.conf"), PASSWORD_ONLY);
            sql.execute("select pg_reload_conf()");
        }
    }

    private static String password(Path file) throws IOException {
        if (!Files.exists(file) || Files.size(file) == 0) {
            byte[] random = new byte[24];
            new SecureRandom().nextBytes(random);
            Files.deleteIfExists(file);
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            Files.writeString(
                    file, HexFormat.of().formatHex(random), StandardOpenOption.SYNC, StandardOpenOption.WRITE);
        }
        return Files.readString(file).strip();
    }
}
