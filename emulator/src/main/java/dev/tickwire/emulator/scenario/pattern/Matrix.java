package dev.tickwire.emulator.scenario.pattern;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import java.util.List;

/** Each sender divides its packets in proportion to its row. Its rate is still its source's. */
final class Matrix {
    private static final Param<List<List<Fraction>>> ROWS = Param.number(
                    "rows", "A row for each sender, with a weight for each receiver")
            .between(0.0, 1e15)
            .list()
            .list();

    static final Algorithm<TrafficPattern.Factory> TYPE =
            new Algorithm<>("matrix", "A weight for each sender and receiver", List.of(ROWS), Matrix::create);

    private Matrix() {}

    private static TrafficPattern create(Settings settings, TrafficPattern.Ends ends) {
        List<List<Fraction>> rows = settings.get(ROWS);
        if (rows.size() != ends.senders().size()) {
            throw settings.error(
                    ROWS,
                    "the matrix needs a row for each of the " + ends.senders().size() + " senders, but has "
                            + rows.size());
        }
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).size() != ends.receivers().size()) {
                throw new BadInput(
                        settings.place(ROWS, i),
                        "this row needs a weight for each of the "
                                + ends.receivers().size() + " receivers, but has "
                                + rows.get(i).size());
            }
            if (rows.get(i).stream().allMatch(weight -> weight.doubleValue() == 0)) {
                throw new BadInput(
                        settings.place(ROWS, i),
                        "this row is all zeros; to keep "
                                + Names.quote(ends.senders().get(i)) + " silent, leave it out of `from`");
            }
        }
        return sender ->
                rows.get(sender).stream().mapToDouble(Fraction::doubleValue).toArray();
    }
}
