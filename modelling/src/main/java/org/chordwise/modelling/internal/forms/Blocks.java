package org.chordwise.modelling.internal.forms;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import org.chordwise.LinearForm;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.modelling.internal.cones.Membership;

/**
 * The solver's variables, with a place for each of some memberships. All vectors of one kind of cone share a variable, since many
 * would be slow. Those of the zero cone get a free one.
 */
final class Blocks {
    /** Where a membership's coordinate 0 is. */
    record Place(int block, int offset) {}

    private final List<Block> blocks = new ArrayList<>();
    private final List<List<Membership>> held = new ArrayList<>();
    private final IdentityHashMap<Membership, Place> places = new IdentityHashMap<>();

    Blocks(Problem.Builder builder, List<Membership> memberships) {
        Map<Membership.Cone, List<Membership>> vectors = new EnumMap<>(Membership.Cone.class);
        for (Membership membership : memberships) {
            if (membership.isMatrix()) {
                declare(builder, List.of(membership));
            } else if (membership.order() > 0) {
                vectors.computeIfAbsent(membership.cone, cone -> new ArrayList<>())
                        .add(membership);
            }
        }
        vectors.values().forEach(alike -> declare(builder, alike));
    }

    private void declare(Problem.Builder builder, List<Membership> alike) {
        int[] lengths = alike.stream().mapToInt(Membership::order).toArray();
        int total = 0;
        for (Membership membership : alike) {
            places.put(membership, new Place(blocks.size(), total));
            total = Math.addExact(total, membership.order());
        }
        held.add(alike);
        blocks.add(new Block(
                switch (alike.get(0).cone) {
                    case ZERO -> builder.free(total);
                    case NONNEGATIVE -> builder.nonnegative(total);
                    case SECOND_ORDER -> builder.secondOrder(lengths);
                    case ROTATED -> builder.rotatedSecondOrder(lengths);
                    case SEMIDEFINITE -> builder.semidefinite(total);
                    case HERMITIAN -> builder.hermitian(total);
                }));
    }

    Place placeOf(Membership membership) {
        return Objects.requireNonNull(places.get(membership));
    }

    void add(LinearForm form, double coefficient, Place place, long coordinate) {
        blocks.get(place.block).add(form, coefficient, place.offset + coordinate);
    }

    /** One side of a solution. A block is read when it is first asked for. */
    final class Side {
        private final Function<Block, LongToDoubleFunction> reader;
        private final Map<Integer, LongToDoubleFunction> read = new ConcurrentHashMap<>();

        private Side(Function<Block, LongToDoubleFunction> reader) {
            this.reader = reader;
        }

        double get(Place place, long coordinate) {
            return read.computeIfAbsent(place.block, b -> reader.apply(blocks.get(b)))
                    .applyAsDouble(place.offset + coordinate);
        }

        /** It is 0 for a membership that has no place. */
        LongToDoubleFunction of(Membership membership) {
            Place place = places.get(membership);
            return coordinate -> place == null ? 0 : get(place, coordinate);
        }
    }

    Side values(Solution solution) {
        return new Side(block -> block.value(solution));
    }

    Side dualSlacks(Solution solution) {
        return new Side(block -> block.dualSlack(solution));
    }

    /** The blocks of X, or else of Y, in which each membership has the given coordinates. */
    List<Lookup> stored(Function<Membership, LongToDoubleFunction> coordinates, boolean ofX) {
        List<Lookup> stored = new ArrayList<>();
        for (int b = 0; b < blocks.size(); b++) {
            List<Membership> alike = held.get(b);
            stored.add(blocks.get(b)
                    .stored(
                            alike.get(0).isMatrix() ? coordinates.apply(alike.get(0)) : joined(alike, coordinates),
                            ofX));
        }
        return stored;
    }

    private static LongToDoubleFunction joined(
            List<Membership> vectors, Function<Membership, LongToDoubleFunction> coordinates) {
        DoubleList all = new DoubleList();
        for (Membership vector : vectors) {
            LongToDoubleFunction own = coordinates.apply(vector);
            vector.forEachCoordinate(d -> all.add(own.applyAsDouble(d)));
        }
        return coordinate -> all.get((int) coordinate);
    }
}
