package dev.tickwire.emulator.experiment.study;

import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Workers;
import dev.tickwire.emulator.run.result.Estimator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What came of running one study. */
public record Reproduction(Study study, List<Finding> findings) {
    private record Job(Study study, Variant variant, int replication) {}

    /** Makes every run of the studies, several at once. The findings do not depend on the number of threads. */
    public static List<Reproduction> of(List<Study> studies, boolean withControls, int threads, Progress progress)
            throws InterruptedException {
        List<Job> jobs = new ArrayList<>();
        for (Study study : studies) {
            List<Variant> variants = new ArrayList<>(study.variants());
            if (withControls) {
                study.controlled().values().forEach(variants::addAll);
            }
            for (int replication = 0; replication < study.replications(); replication++) {
                for (Variant variant : variants) {
                    jobs.add(new Job(study, variant, replication));
                }
            }
        }
        Map<Job, Map<String, Object>> results = new ConcurrentHashMap<>();
        Runnable watch = () -> {
            if (progress.isInterrupted()) {
                throw new CancellationException();
            }
            progress.reached((double) results.size() / jobs.size(), results.size());
        };
        try {
            Workers.each(jobs, threads, watch, job -> results.put(job, job.study.run(job.variant, job.replication)));
        } catch (CancellationException interrupted) {
            // The studies whose runs are all done are still judged.
        }
        return studies.stream()
                .filter(study -> jobs.stream().allMatch(job -> !job.study.equals(study) || results.containsKey(job)))
                .map(study -> judge(study, withControls, results))
                .toList();
    }

    private static Reproduction judge(Study study, boolean withControls, Map<Job, Map<String, Object>> results) {
        List<Map<String, Object>> plain = replications(study, List.of(), results);
        Map<Control, List<Map<String, Object>>> controlled = new HashMap<>();
        if (withControls) {
            study.controlled()
                    .forEach((control, changed) -> controlled.put(control, replications(study, changed, results)));
        }
        Estimator estimator = new Estimator();
        return new Reproduction(
                study,
                study.targets().stream()
                        .map(target -> target.judge(
                                plain,
                                study.controlOf(target).map(controlled::get).orElse(null),
                                estimator,
                                study.causeOf(target)))
                        .toList());
    }

    /** For each replication, the fields of every run by its name, with the changed runs in place of their namesakes. */
    private static List<Map<String, Object>> replications(
            Study study, List<Variant> changed, Map<Job, Map<String, Object>> results) {
        List<Map<String, Object>> replications = new ArrayList<>();
        for (int replication = 0; replication < study.replications(); replication++) {
            Map<String, Object> runs = new LinkedHashMap<>();
            for (Variant variant :
                    Stream.concat(study.variants().stream(), changed.stream()).toList()) {
                runs.put(variant.name(), Objects.requireNonNull(results.get(new Job(study, variant, replication))));
            }
            replications.add(runs);
        }
        return replications;
    }

    boolean hasControls() {
        return findings.stream().anyMatch(finding -> finding.controlled() != null);
    }

    /** The causes of its differences, each once, in order. */
    List<String> causes() {
        return findings.stream()
                .map(Finding::cause)
                .filter(cause -> !cause.isBlank())
                .distinct()
                .toList();
    }
}
