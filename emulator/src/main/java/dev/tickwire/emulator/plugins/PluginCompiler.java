package dev.tickwire.emulator.plugins;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Kind;
import dev.tickwire.core.config.Place;
import dev.tickwire.emulator.io.TextFiles;
import dev.tickwire.plugin.PortView;
import dev.tickwire.plugin.SchedulerPlugin;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles one Java file in memory, and finds the scheduler in it. */
final class PluginCompiler {
    private static final long MAX_SOURCE_BYTES = 1 << 20;
    private static final int MAX_ERRORS_SHOWN = 5;

    /** By path and text, so that the points of a sweep compile a file once. */
    private static final Map<List<String>, Class<?>> COMPILED = new ConcurrentHashMap<>();

    private PluginCompiler() {}

    static Function<PortView, SchedulerPlugin> load(Path file) {
        String source = TextFiles.readString(file, MAX_SOURCE_BYTES, warning -> {});
        PluginFault fault = new PluginFault(file.toString());
        Class<?> type = COMPILED.computeIfAbsent(
                List.of(file.toString(), source), key -> scheduler(compile(file, source, fault), file, fault));
        Constructor<?> constructor = Arrays.stream(type.getDeclaredConstructors())
                .filter(found -> found.getParameterCount() == 0
                        || Arrays.equals(found.getParameterTypes(), new Class<?>[] {PortView.class}))
                .max(Comparator.comparingInt(Constructor::getParameterCount))
                .orElseThrow(() -> fault.because(type.getSimpleName()
                        + " needs a constructor that takes a PortView, or one that takes nothing"));
        constructor.setAccessible(true);
        return port -> instantiate(constructor, port, fault);
    }

    private static SchedulerPlugin instantiate(Constructor<?> constructor, PortView port, PluginFault fault) {
        try {
            return (SchedulerPlugin)
                    (constructor.getParameterCount() == 0 ? constructor.newInstance() : constructor.newInstance(port));
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw fault.from(Objects.requireNonNullElse(e.getCause(), e));
        } catch (ReflectiveOperationException | LinkageError e) {
            throw fault.from(e);
        }
    }

    private static List<Class<?>> compile(Path file, String source, PluginFault fault) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw fault.because("a plug-in needs a JDK, and this Java has no compiler; point JAVA_HOME at a JDK");
        }
        JavaFileObject unit = new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source;
            }

            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return !simpleName.equals("module-info") && !simpleName.equals("package-info");
            }
        };
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (MemoryClasses classes = new MemoryClasses(compiler.getStandardFileManager(null, Locale.ROOT, null))) {
            List<String> options = List.of("-proc:none", "-g", "-classpath", apiLocation());
            if (!compiler.getTask(Writer.nullWriter(), classes, diagnostics, options, null, List.of(unit))
                    .call()) {
                throw new BadInput(errors(file, diagnostics));
            }
            return classes.load();
        } catch (IOException | URISyntaxException | ClassNotFoundException e) {
            throw fault.because("cannot be compiled: " + e.getMessage());
        }
    }

    private static String apiLocation() throws URISyntaxException {
        return Path.of(SchedulerPlugin.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
    }

    private static String errors(Path file, DiagnosticCollector<JavaFileObject> diagnostics) {
        return diagnostics.getDiagnostics().stream()
                .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                .limit(MAX_ERRORS_SHOWN)
                .map(error -> new Place(file.toString(), (int) Math.max(0, error.getLineNumber()), (int)
                                Math.max(0, error.getColumnNumber()))
                        + ": " + error.getMessage(Locale.ROOT))
                .collect(Collectors.joining("\n"));
    }

    /** The one scheduler among the classes, or the one named like the file. */
    private static Class<?> scheduler(List<Class<?>> classes, Path file, PluginFault fault) {
        List<Class<?>> found = classes.stream()
                .filter(type ->
                        SchedulerPlugin.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        return found.stream()
                .filter(type -> file.endsWith(type.getSimpleName() + ".java"))
                .findFirst()
                .orElseThrow(() -> fault.because(
                        found.isEmpty()
                                ? "no class here implements RankFunction or QueueScheduler from dev.tickwire.plugin"
                                : "several classes here are schedulers; name the file after the one to use"));
    }
}
