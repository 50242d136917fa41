package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Submission;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Catches Ctrl-C and SIGTERM until closed: the first runs an action, and the second ends the process. A shutdown hook
 * would not work, because Spark's own hook would stop the context while the run is finishing.
 *
 * <p>The JDK exports {@code sun.misc.Signal} for this use, but javac gives a warning that cannot be suppressed.
 * So it is called by reflection.
 */
final class SignalCatcher implements AutoCloseable {
    /** The exit status that shells use for each signal. */
    private static final Map<String, Integer> STATUSES = Map.of("INT", 130, "TERM", 143);

    private final Runnable onFirst;
    private final AtomicBoolean received = new AtomicBoolean();
    private final Map<String, Object> earlierHandlers = new HashMap<>();

    SignalCatcher(Runnable onFirst) {
        this.onFirst = onFirst;
    }

    /**
     * Starts catching signals, except in cluster mode. There a signal comes from the cluster manager, and partial results
     * in the output folder would make its next attempt fail.
     */
    void listen() {
        if (Submission.isInClusterMode()) {
            return;
        }
        STATUSES.forEach((name, status) -> {
            try {
                earlierHandlers.put(name, install(name, handler(() -> receive(status))));
            } catch (ReflectiveOperationException unavailable) {
                // This happens with -Xrs, for example. The signal then ends the process in the usual way.
            }
        });
    }

    @Override
    public void close() {
        earlierHandlers.forEach((name, handler) -> {
            try {
                install(name, handler);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("SIG" + name + " was caught, but cannot be released", e);
            }
        });
    }

    private void receive(int status) {
        if (received.getAndSet(true)) {
            Runtime.getRuntime().halt(status);
        }
        onFirst.run();
    }

    /** Returns the handler that this one replaces. */
    private static Object install(String name, Object handler) throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        return signal.getMethod("handle", signal, handlerType())
                .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
    }

    private static Object handler(Runnable action) throws ReflectiveOperationException {
        return MethodHandleProxies.asInterfaceInstance(
                handlerType(),
                MethodHandles.dropArguments(
                        MethodHandles.publicLookup()
                                .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                                .bindTo(action),
                        0,
                        Object.class));
    }

    private static Class<?> handlerType() throws ClassNotFoundException {
        return Class.forName("sun.misc.SignalHandler");
    }
}
