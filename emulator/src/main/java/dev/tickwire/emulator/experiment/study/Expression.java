package dev.tickwire.emulator.experiment.study;

import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;

/** Arithmetic on numbers and on dotted paths into results. Names may hold hyphens, so operators stand between spaces. */
interface Expression {
    /** Its value, given the number at each path. */
    double value(ToDoubleFunction<String> paths);

    /** Throws {@link IllegalArgumentException} if the text is no expression. */
    static Expression parse(String text) {
        return new ExpressionParser(text).whole();
    }

    default Expression combine(DoubleBinaryOperator operator, Expression right) {
        return paths -> operator.applyAsDouble(value(paths), right.value(paths));
    }
}
