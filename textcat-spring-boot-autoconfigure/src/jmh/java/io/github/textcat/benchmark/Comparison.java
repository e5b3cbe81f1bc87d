package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs each benchmark on another build of textcat and on this one, one fork at a time and in turn, so that a change in
 * the machine's speed affects both. The arguments are the other jar and JMH's own, of which {@code -f} sets the rounds.
 */
public final class Comparison {
    private static final int ROUNDS = 5;

    private final CommandLineOptions options;
    private final Build other;
    private final Build current;

    private Comparison(Path otherJar, CommandLineOptions options) throws URISyntaxException {
        String classpath = System.getProperty("java.class.path");
        String own = Path.of(Text.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        assertThat(classpath).contains(own);
        this.options = options;
        this.other = new Build(classpath.replace(own, otherJar.toString()), new LinkedHashMap<>());
        this.current = new Build(classpath, new LinkedHashMap<>());
    }

    public static void main(String[] args) throws Exception {
        CommandLineOptions options = new CommandLineOptions(Arrays.copyOfRange(args, 1, args.length));
        Comparison comparison = new Comparison(Path.of(args[0]), options);
        List<String> benchmarks = benchmarks(options.getIncludes(), options.getExcludes());
        assertThat(benchmarks)
                .withFailMessage(
                        "No benchmark matches %s. These exist: %s",
                        options.getIncludes(), benchmarks(List.of("."), List.of()))
                .isNotEmpty();
        System.out.printf("%-72s %12s %12s %7s%n", "Medians", Path.of(args[0]).getFileName(), "current", "ratio");
        for (String benchmark : benchmarks) {
            comparison.compare(benchmark);
        }
    }

    private static List<String> benchmarks(List<String> includes, List<String> excludes) {
        OutputFormat silent = OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT);
        return BenchmarkList.defaultList().find(silent, includes, excludes).stream()
                .map(BenchmarkListEntry::getUsername)
                .distinct()
                .toList();
    }

    private void compare(String benchmark) throws RunnerException {
        other.scores().clear();
        current.scores().clear();
        for (int round = 0; round < options.getForkCount().orElse(ROUNDS); round++) {
            run(benchmark, round % 2 == 0 ? other : current);
            run(benchmark, round % 2 == 0 ? current : other);
        }
        assertThat(current.scores()).as("The results of %s", benchmark).isNotEmpty();
        current.scores().forEach((row, now) -> print(row, other.scores().getOrDefault(row, List.of()), now));
    }

    private void run(String benchmark, Build build) throws RunnerException {
        // JMH gives its forks this classpath.
        System.setProperty("java.class.path", build.classpath());
        Options one = new OptionsBuilder()
                .parent(options)
                .exclude("^(?!" + Pattern.quote(benchmark) + "$)")
                .forks(1)
                .jvmArgsPrepend("-Xms1g", "-XX:+AlwaysPreTouch")
                .verbosity(VerboseMode.SILENT)
                .build();
        for (RunResult result : new Runner(one).run()) {
            String name = nameOf(result.getParams());
            build.add(name, result.getPrimaryResult());
            result.getSecondaryResults().forEach((label, counter) -> build.add(name + " " + label, counter));
        }
    }

    private static String nameOf(BenchmarkParams params) {
        StringJoiner name = new StringJoiner(" ");
        name.add(params.getBenchmark()
                .substring(Comparison.class.getPackageName().length() + 1));
        params.getParamsKeys().forEach(key -> name.add(params.getParam(key)));
        return name.toString();
    }

    /** The ratio is the median over the rounds. A benchmark may fail on a build that lacks its feature. */
    private static void print(String row, List<Double> before, List<Double> now) {
        if (before.size() != now.size()) {
            System.out.printf(Locale.ROOT, "%-72s %12s %12.3f%n", row, "failed", median(now));
            return;
        }
        List<Double> ratios = IntStream.range(0, now.size())
                .mapToObj(i -> now.get(i) / before.get(i))
                .toList();
        System.out.printf(Locale.ROOT, "%-72s %12.3f %12.3f %7.2f%n", row, median(before), median(now), median(ratios));
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** A build of textcat, and for each row its score in each round. */
    private record Build(String classpath, Map<String, List<Double>> scores) {
        void add(String name, Result<?> result) {
            String row = name + ", " + result.getScoreUnit();
            scores.computeIfAbsent(row, any -> new ArrayList<>()).add(result.getScore());
        }
    }
}
