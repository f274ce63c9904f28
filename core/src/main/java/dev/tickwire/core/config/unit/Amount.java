package dev.tickwire.core.config.unit;

import dev.tickwire.core.math.Fraction;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A quantity's text, split into its number and its unit. Reads the number; {@link Units} reads the unit. */
final class Amount {
    private static final int MAX_LENGTH = 100;
    private static final int MAX_EXPONENT = 40;

    private static final String DIGITS = "[.,]?\\d(?:[_' .,]?\\d)*\\.?";
    private static final Pattern QUANTITY = Pattern.compile("(?<sign>[-+]?)(?<digits>" + DIGITS + ")"
            + "(?:[eE](?<exponent>[-+]?\\d+))?(?: ?/ ?(?<divisor>" + DIGITS + "))? ?(?<unit>(?:[\\p{L}%/].*)?)");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern ONE_GROUP = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("\\d*|[1-9]\\d{0,2}([' .,])\\d{3}(?:\\1\\d{3})*");
    private static final Pattern DECIMALS = Pattern.compile("(?:\\d{3}[' ])*\\d*");

    private final String text;
    private final Matcher parts;

    private Amount(String text, Matcher parts) {
        this.text = text;
        this.parts = parts;
    }

    /** Splits {@code text}, which should be the {@code wanted} kind of quantity. */
    static Amount of(String text, Dimension wanted) {
        if (text.length() > MAX_LENGTH) {
            throw new BadQuantity(text, "is too long: a quantity has at most " + MAX_LENGTH + " characters");
        }
        Matcher parts = QUANTITY.matcher(plain(text));
        if (!parts.matches()) {
            throw new BadQuantity(text, "is not " + wanted.withExamples());
        }
        return new Amount(text.strip(), parts);
    }

    /** Undoes a word processor's typography, but leaves superscripts, which would otherwise turn 10³ into 103. */
    private static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80 || Character.getType(c) == Character.OTHER_NUMBER) {
                plain.append(c);
            } else {
                plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .replace('’', '\''));
            }
        }
        return SPACES.matcher(plain).replaceAll(" ").strip();
    }

    /** The unit as written; empty if there is none. */
    String unit() {
        return parts.group("unit");
    }

    /** The whole text on one line, for advice that builds on it. */
    String written() {
        return parts.group();
    }

    BadQuantity error(String problem) {
        return new BadQuantity(text, problem);
    }

    /**
     * The number.
     *
     * @param counted whether the unit has no fractions, which settles that the comma of 1,500 separates thousands
     */
    Fraction number(boolean counted) {
        String exponent = parts.group("exponent");
        BigDecimal decimal = decimal(parts.group("digits"), counted && exponent == null);
        if (exponent != null) {
            if (Math.abs(Double.parseDouble(exponent)) > MAX_EXPONENT) {
                throw error("has an exponent outside -" + MAX_EXPONENT + " to " + MAX_EXPONENT);
            }
            decimal = decimal.scaleByPowerOfTen(Integer.parseInt(exponent));
        }
        Fraction number = Fraction.of(parts.group("sign").equals("-") ? decimal.negate() : decimal);
        String divisor = parts.group("divisor");
        return divisor == null ? number : divided(number, Fraction.of(decimal(divisor, false)));
    }

    private Fraction divided(Fraction number, Fraction divisor) {
        if (divisor.signum() == 0) {
            throw error("divides by zero");
        }
        return number.dividedBy(divisor);
    }

    private BigDecimal decimal(String written, boolean counted) {
        if (ONE_GROUP.matcher(written).matches()) {
            boolean comma = written.indexOf(',') >= 0;
            if (comma != counted) {
                throw ambiguous(written, counted);
            }
            return new BigDecimal(written.replace(",", ""));
        }
        String digits = written.replace("_", "");
        int mark = decimalMark(digits);
        String whole = mark < 0 ? digits : digits.substring(0, mark);
        String decimals = mark < 0 ? "" : digits.substring(mark + 1);
        if (!GROUPED.matcher(whole).matches() || !DECIMALS.matcher(decimals).matches()) {
            throw error("has separators that do not group its digits in threes; write it as 1234567.8 or 1,234,567.8");
        }
        return new BigDecimal("0" + withoutSeparators(whole) + "." + withoutSeparators(decimals));
    }

    /** The last point or comma is the decimal mark, unless it is repeated and so separates thousands. */
    private static int decimalMark(String digits) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        return last >= 0 && digits.indexOf(digits.charAt(last)) == last ? last : -1;
    }

    private static String withoutSeparators(String digits) {
        return digits.replace(",", "").replace(".", "").replace("'", "").replace(" ", "");
    }

    private BadQuantity ambiguous(String written, boolean counted) {
        String unit = unit().isEmpty() ? "" : " " + unit();
        String asDecimal =
                new BigDecimal(written.replace(',', '.')).stripTrailingZeros().toPlainString();
        return error(
                "is ambiguous: the " + (counted ? "point" : "comma") + " may separate thousands or decimals; write "
                        + withoutSeparators(written) + unit + " or " + asDecimal + unit);
    }
}
