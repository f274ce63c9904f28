package dev.tickwire.core.engine;

import dev.tickwire.core.collections.Cold;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Brings the state of the next few groups into the cache before they run. A large network does not fit the cache, and a
 * port that finds its thirty objects cold waits for them one after another; in a tight loop the reads overlap.
 *
 * <p>The objects are found by reflection, so no stage has code for this. A list that has gone stale only costs time.
 */
final class ReadAhead {
    private static final int GROUPS_AT_ONCE = 8;
    /** The state of a stage with more objects than this is used a part at a time, or stays in the cache. */
    private static final int MOST_OBJECTS = 256;

    private static final String CORE = "dev.tickwire.core.";

    /** The fields that lead on from an object of a class. */
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Class<?> owner = type; owner != null && isOurs(owner); owner = owner.getSuperclass()) {
                for (Field field : owner.getDeclaredFields()) {
                    if (!field.getType().isPrimitive()
                            && !Modifier.isStatic(field.getModifiers())
                            && !field.isAnnotationPresent(Cold.class)
                            && field.trySetAccessible()) {
                        fields.add(field);
                    }
                }
            }
            return fields;
        }
    };

    private static final ClassValue<Boolean> IS_STATE = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type.isArray() || (isOurs(type) && !type.isEnum() && !type.isAnnotationPresent(Cold.class));
        }
    };

    private final StageGroup[] groups;
    private final Object[] objects;
    /** Where each group's objects begin. */
    private final int[] starts;

    /** The window in which each group last ran. One that was idle in the last is likely to be so in this. */
    private final int[] lastRan;

    private int window;
    private int readUntil;

    @SuppressWarnings("UnusedVariable") // Written so that the reads behind it are not optimised away.
    private long sum;

    ReadAhead(StageGroup[] inOrder) {
        groups = inOrder;
        starts = new int[groups.length + 1];
        lastRan = new int[groups.length];
        List<Object> all = new ArrayList<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int place = 0; place < groups.length; place++) {
            seen.clear();
            if (groups[place].isOneStage()) {
                all.add(groups[place]);
                collect(groups[place].first(), all, seen);
            }
            starts[place + 1] = all.size();
        }
        objects = all.toArray();
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith(CORE);
    }

    /** Adds what a stage leads to, nearest first. It adds other stages too, which it wakes, but not their state. */
    private static void collect(Stage stage, List<Object> all, Set<Object> seen) {
        int first = all.size();
        all.add(stage);
        seen.add(stage);
        for (int next = first; next < all.size() && all.size() - first < MOST_OBJECTS; next++) {
            if (next == first || !(all.get(next) instanceof Stage)) {
                for (Object part : partsOf(all.get(next))) {
                    if (part != null && IS_STATE.get(part.getClass()) && seen.add(part)) {
                        all.add(part);
                    }
                }
            }
        }
    }

    private static Object[] partsOf(Object whole) {
        if (whole instanceof Object[] elements) {
            return elements.length <= MOST_OBJECTS ? elements : new Object[0];
        }
        List<Field> fields = FIELDS.get(whole.getClass());
        Object[] parts = new Object[fields.size()];
        try {
            for (int i = 0; i < parts.length; i++) {
                parts[i] = fields.get(i).get(whole);
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError("a field that was made accessible is not", e);
        }
        return parts;
    }

    /** A window begins. */
    void rewind() {
        window++;
        readUntil = 0;
    }

    /** The group at that place is about to run. */
    void before(int place) {
        if (place >= readUntil) {
            readFrom(place);
        }
        lastRan[place] = window;
    }

    private void readFrom(int place) {
        readUntil = Math.min(groups.length, place + GROUPS_AT_ONCE);
        long read = 0;
        for (int next = place; next < readUntil; next++) {
            int end = isBusy(next) ? starts[next + 1] : 0;
            for (int index = starts[next]; index < end; index++) {
                read += objects[index].getClass() == Object.class ? 1 : 0;
            }
        }
        for (int next = place; next < readUntil; next++) {
            read += isBusy(next) ? groups[next].first().inbox().readAhead() : 0;
        }
        sum = read;
    }

    private boolean isBusy(int place) {
        return lastRan[place] == window - 1;
    }
}
