package org.chordwise.modelling.internal.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** α a + β b, which is worked out when it is first read. So adding n terms one by one takes time in proportion to n. */
public final class Sum extends Affine {
    private static final AtomicLong MADE = new AtomicLong();

    /** The factor high + low with which a sum counts in the whole. */
    private record Share(Sum sum, double high, double low) {}

    /** It is above that of every sum within this one. */
    private final long serial = MADE.getAndIncrement();

    private final double alpha;
    private final Affine a;
    private final double beta;
    private final @Nullable Affine b;
    private volatile @Nullable Table table;

    private Sum(double alpha, Affine a, double beta, @Nullable Affine b) {
        super(a.rows, a.columns, Scope.common(a.scope, b == null ? null : b.scope));
        this.alpha = alpha;
        this.a = a;
        this.beta = beta;
        this.b = b;
    }

    public static Affine scaled(double alpha, Affine a) {
        return alpha == 1 ? a : new Sum(alpha, a, 0, null);
    }

    /** a + β b, of one shape. */
    public static Affine of(Affine a, double beta, Affine b) {
        return new Sum(1, a, beta, b);
    }

    @Override
    public Sparse sparse() {
        Table known = table;
        if (known == null) {
            known = flattened();
            table = known;
        }
        return known;
    }

    /** It takes the latest sum first. One that is used in many places has then got all its shares, and is opened once. */
    private Table flattened() {
        List<FullSum.Part> parts = new ArrayList<>();
        PriorityQueue<Share> open = new PriorityQueue<>((x, y) -> Long.compare(y.sum.serial, x.sum.serial));
        open.add(new Share(this, 1, 0));
        while (!open.isEmpty()) {
            Share share = open.remove();
            while (!open.isEmpty() && open.element().sum.serial == share.sum.serial) {
                Share more = open.remove();
                double low = share.low + more.low + Terms.errorOfSum(share.high, more.high);
                double high = share.high + more.high;
                share = new Share(share.sum, high + low, Terms.errorOfSum(high, low));
            }
            Sum sum = share.sum;
            if (sum.b != null) {
                pass(share, sum.beta, sum.b, open, parts);
            }
            pass(share, sum.alpha, sum.a, open, parts);
        }
        // Keys mostly ascend in the order of writing, and then need no sorting.
        Collections.reverse(parts);
        if (FullSum.suits(this, parts)) {
            return FullSum.of(this, parts);
        }
        Combination whole = new Combination(rows, columns).of(this);
        parts.forEach(part -> whole.addAll(part.matrix(), position -> position, part.high(), part.low()));
        return whole.build();
    }

    private static void pass(
            Share share, double factor, Affine part, PriorityQueue<Share> open, List<FullSum.Part> parts) {
        double high = share.high * factor;
        double low = Terms.errorOfProduct(share.high, share.low, factor, 0);
        if (part instanceof Sum sum && sum.table == null) {
            open.add(new Share(sum, high, low));
        } else if (high != 0) {
            parts.add(new FullSum.Part(part.sparse(), high, low));
        }
    }
}
