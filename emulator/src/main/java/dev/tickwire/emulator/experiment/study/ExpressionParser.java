package dev.tickwire.emulator.experiment.study;

import dev.tickwire.core.config.Names;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads an {@link Expression} by recursive descent. */
final class ExpressionParser {
    private static final int MOST_WORDS = 500;
    private static final Pattern WORD = Pattern.compile("[(),]|[^(),\\s]+");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern PATH = Pattern.compile("[\\p{L}\\d_][^.*+]*\\.[\\p{L}\\d_].*");
    private static final Map<String, DoubleBinaryOperator> SUMS = Map.of("+", (a, b) -> a + b, "-", (a, b) -> a - b);
    private static final Map<String, DoubleBinaryOperator> PRODUCTS =
            Map.of("*", (a, b) -> a * b, "/", (a, b) -> a / b);
    private static final Map<String, DoubleBinaryOperator> FUNCTIONS = Map.of("min", Math::min, "max", Math::max);

    private final Deque<String> words = new ArrayDeque<>();

    ExpressionParser(String text) {
        WORD.matcher(text).results().map(MatchResult::group).forEach(words::add);
        if (words.size() > MOST_WORDS) {
            throw new IllegalArgumentException("an expression may have " + MOST_WORDS + " parts; shorten it");
        }
    }

    Expression whole() {
        Expression whole = sum();
        if (!words.isEmpty()) {
            throw unexpected("one of + - * / between spaces");
        }
        return whole;
    }

    private Expression sum() {
        return chain(SUMS, () -> chain(PRODUCTS, this::operand));
    }

    private Expression chain(Map<String, DoubleBinaryOperator> operators, Supplier<Expression> operand) {
        Expression left = operand.get();
        for (DoubleBinaryOperator operator = operators.get(next());
                operator != null;
                operator = operators.get(next())) {
            words.remove();
            left = left.combine(operator, operand.get());
        }
        return left;
    }

    private Expression operand() {
        if (accept("(")) {
            Expression inner = sum();
            expect(")");
            return inner;
        }
        DoubleBinaryOperator function = FUNCTIONS.get(next());
        if (function != null) {
            words.remove();
            return call(function);
        }
        if (accept("sqrt")) {
            expect("(");
            Expression inner = sum();
            expect(")");
            return paths -> Math.sqrt(inner.value(paths));
        }
        if (NUMBER.matcher(next()).matches()) {
            double number = Double.parseDouble(words.remove());
            return paths -> number;
        }
        if (PATH.matcher(next()).matches()) {
            String path = words.remove();
            return paths -> paths.applyAsDouble(path);
        }
        throw unexpected("a number, min, max, sqrt or a path such as RUN.total.loss, with spaces round + - * /");
    }

    private Expression call(DoubleBinaryOperator function) {
        expect("(");
        Expression result = sum();
        while (accept(",")) {
            result = result.combine(function, sum());
        }
        expect(")");
        return result;
    }

    private String next() {
        return words.isEmpty() ? "" : words.element();
    }

    private boolean accept(String word) {
        return next().equals(word) && words.remove(word);
    }

    private void expect(String word) {
        if (!accept(word)) {
            throw unexpected(Names.quote(word));
        }
    }

    private IllegalArgumentException unexpected(String wanted) {
        return new IllegalArgumentException(
                "expected " + wanted + ", but found " + (words.isEmpty() ? "the end" : Names.quote(next())));
    }
}
