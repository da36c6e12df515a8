package io.suriya.system;

import io.suriya.cli.local.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Passes connections on to a port of this machine, until it is told to fail. */
final class Relay implements AutoCloseable {
    final int port = Ports.free();

    private final InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    private final ServerSocket server = new ServerSocket(port, 200, loopback);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private volatile int target;
    private volatile boolean cut;
    private volatile boolean deaf;

    Relay() throws IOException {
        threads.execute(this::accept);
    }

    void pointAt(int port) {
        target = port;
    }

    /** Requests still arrive, and their answers are lost. */
    void deafen() {
        deaf = true;
    }

    void cut() {
        cut = true;
        open.forEach(this::drop);
    }

    void mend() {
        cut();
        deaf = false;
        cut = false;
    }

    @Override
    public void close() throws IOException {
        server.close();
        cut();
        threads.shutdown();
    }

    private void accept() {
        while (!server.isClosed()) {
            Socket near = null;
            try {
                near = server.accept();
                if (cut) {
                    near.close();
                } else {
                    join(near, new Socket(loopback, target));
                }
            } catch (IOException nothingThere) {
                Optional.ofNullable(near).ifPresent(this::drop);
            }
        }
    }

    private void join(Socket near, Socket far) {
        open.addAll(List.of(near, far));
        threads.execute(() -> pump(near, far, false));
        threads.execute(() -> pump(far, near, true));
    }

    private void pump(Socket from, Socket to, boolean answers) {
        byte[] block = new byte[1 << 15];
        try {
            to.setTcpNoDelay(true);
            for (int read = from.getInputStream().read(block);
                    read >= 0;
                    read = from.getInputStream().read(block)) {
                if (!(answers && deaf)) {
                    to.getOutputStream().write(block, 0, read);
                }
            }
        } catch (IOException ended) {
            // As good as the end of the stream.
        }
        drop(from);
        drop(to);
    }

    private void drop(Socket socket) {
        open.remove(socket);
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
