package dev.tickwire.core.conditioner;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Dscp;
import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.packet.Packet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What a policer does with each colour, and the other settings that every policer has. */
final class Marking {
    /** Actions are code points, or one of these. */
    private static final int MARK = -1;

    private static final int DROP = -2;

    private static final Param<Integer> CONFORM =
            action("conform", "What happens to a green packet").orElse("mark");
    private static final Param<Integer> EXCEED_RED =
            action("exceed", "What happens to a packet out of profile, or red").orElse("drop");
    private static final Param<Integer> EXCEED =
            action("exceed", "What happens to a yellow packet").orElse("mark");
    private static final Param<Integer> VIOLATE =
            action("violate", "What happens to a red packet").orElse("drop");
    private static final Param<Boolean> COLOUR_AWARE = Param.flag(
                    "colour_aware", "Never give a packet a better colour than it came with")
            .orElse("false");
    private static final Param<Boolean> SHARED = Param.flag(
                    "shared", "One policer for all the flows or queues of a `count`, not one each")
            .orElse("false");

    /** Reads a meter's own settings. */
    interface Meters {
        Supplier<Policer.Meter> create(Settings settings, Fraction meanSize);
    }

    private final Map<Colour, Integer> actions = new EnumMap<>(Colour.class);
    private final boolean colourAware;
    private final boolean shared;

    private Marking(Settings settings, Map<Colour, Param<Integer>> keys) {
        keys.forEach((colour, key) -> actions.put(colour, settings.get(key)));
        colourAware = settings.get(COLOUR_AWARE);
        shared = settings.get(SHARED);
    }

    /** A policer whose meter finds packets green or red. */
    static Algorithm<Policer.Factory> twoColours(String name, String summary, List<Param<?>> own, Meters meters) {
        return policer(name, summary, own, meters, Map.of(Colour.GREEN, CONFORM, Colour.RED, EXCEED_RED));
    }

    static Algorithm<Policer.Factory> threeColours(String name, String summary, List<Param<?>> own, Meters meters) {
        return policer(
                name, summary, own, meters, Map.of(Colour.GREEN, CONFORM, Colour.YELLOW, EXCEED, Colour.RED, VIOLATE));
    }

    private static Algorithm<Policer.Factory> policer(
            String name, String summary, List<Param<?>> own, Meters meters, Map<Colour, Param<Integer>> keys) {
        List<Param<?>> params = new ArrayList<>(own);
        params.addAll(new EnumMap<>(keys).values());
        params.addAll(List.of(COLOUR_AWARE, SHARED));
        return new Algorithm<>(
                name,
                summary,
                params,
                (settings, meanSize) ->
                        new Policer.Profile(meters.create(settings, meanSize), new Marking(settings, keys)));
    }

    private static Param<Integer> action(String name, String meaning) {
        return Param.custom(name, meaning, "mark, drop or a DSCP", Marking::parseAction);
    }

    private static int parseAction(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.equals("mark") || word.equals("drop")) {
            return word.equals("mark") ? MARK : DROP;
        }
        int dscp = word.matches("[0-9]{1,2}") ? Integer.parseInt(word) : Dscp.named(word);
        if (dscp < 0 || dscp > Dscp.MAX) {
            throw new IllegalArgumentException(
                    "expected mark (pass it with its colour), drop, or a DSCP to give it, such as af12 or 0 to 63");
        }
        return dscp;
    }

    /** Does what the packet's colour calls for, and returns false if that is to drop it. */
    boolean apply(Packet packet) {
        int action = actions.getOrDefault(packet.colour(), MARK);
        if (action >= 0) {
            packet.setDscp(action);
        }
        return action != DROP;
    }

    /** The colours that the meter can give. */
    Set<Colour> colours() {
        return actions.keySet();
    }

    Marks marks() {
        return new Marks(
                actions.values().stream().filter(action -> action >= 0).collect(Collectors.toSet()), false, true);
    }

    boolean isColourAware() {
        return colourAware;
    }

    boolean isShared() {
        return shared;
    }
}
