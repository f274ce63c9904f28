package dev.tickwire.core.config;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds what a misspelt name was meant to be. */
public final class Suggestions {
    private static final int MAX_LISTED = 24;
    private static final int MIN_PART_LENGTH = 3;
    private static final int MAX_COMPARED_LENGTH = 100;

    private Suggestions() {}

    /** The end of a message: {@code did you mean "wf2q+"?}, or the known names if none is close. */
    public static String didYouMean(String given, Collection<String> known) {
        return Synonyms.among(given, known)
                .or(() -> closest(given, known))
                .map(name -> "did you mean " + Names.quote(name) + "?")
                .orElseGet(() -> listed(known));
    }

    /** The known name nearest to {@code given}, if it is near enough to be a slip; the first of equals. */
    public static Optional<String> closest(String given, Collection<String> known) {
        String wanted = comparable(given);
        String best = null;
        int bestDistance = Integer.MAX_VALUE;
        for (String name : known) {
            String candidate = comparable(name);
            int distance = distance(wanted, candidate);
            boolean slip = distance <= Math.max(1, Math.max(wanted.length(), candidate.length()) / 3)
                    && distance < Math.max(wanted.length(), candidate.length());
            if (distance < bestDistance && (slip || isPart(wanted, candidate) || isPart(candidate, wanted))) {
                best = name;
                bestDistance = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    private static String listed(Collection<String> known) {
        if (known.isEmpty()) {
            return "there is none to choose from";
        }
        String names = known.stream().limit(MAX_LISTED).collect(Collectors.joining(", "));
        int more = known.size() - MAX_LISTED;
        return (known.size() == 1 ? "expected " : "expected one of ")
                + names
                + (more > 0 ? " and " + more + " more" : "");
    }

    private static String comparable(String name) {
        return Names.folded(name.substring(0, Math.min(name.length(), MAX_COMPARED_LENGTH)))
                .replace("plus", "+");
    }

    private static boolean isPart(String part, String whole) {
        return part.length() >= MIN_PART_LENGTH && (whole.startsWith(part) || whole.endsWith(part));
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one text into the other. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
