package org.chordwise.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chordwise.chordal.Analyses;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.memory.MemoryAccount;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Repair;
import org.chordwise.spi.model.Residuals;
import org.chordwise.spi.model.Sdp;
import org.junit.jupiter.api.Test;

class BoundProofTest {
    /** Y = Diag(z) − F0 with F0 = −F Fᵀ as it rounds, for a thin F whose rows span many magnitudes. At z = 0 it is on the boundary. */
    private static Sdp nearlySingular(Random random, int n, double decades) {
        double[] scales = random.doubles(n, -decades, decades + 1e-9)
                .map(power -> Math.pow(10, power))
                .toArray();
        double[][] f = new double[n][];
        Arrays.setAll(f, v -> random.doubles(n - 1, -scales[v], scales[v]).toArray());
        BlockBuilder block = new BlockBuilder();
        for (int i = 0; i < n; i++) {
            block.add(i, i, i, scales[i] * scales[i]);
            for (int j = 0; j <= i; j++) {
                block.add(BlockData.OBJECTIVE, i, j, -Doubles.dot(f[i], f[j]));
            }
        }
        return new Sdp(List.of(block.build(n, Cone.SEMIDEFINITE)), Doubles.filled(n, 1), 0);
    }

    private static Certificate at(Sdp sdp, double[] z, double step) {
        try (Arena arena = new Arena()) {
            return new BoundProof(sdp, new Analyses(), MemoryAccount.ofMachine(0))
                    .at(z, Repair.of(sdp), step, Worker.serial(arena));
        }
    }

    @Test
    void whatIsProvedHoldsExactlyWhereAPlainFactorisationIsFooled() {
        Random random = new Random(1);
        int fooled = 0;
        for (int trial = 0; trial < 60; trial++) {
            Sdp sdp = nearlySingular(random, 3 + random.nextInt(7), trial % 2 * 8);
            BlockData block = sdp.blocks.get(0);
            double[] z = new double[block.order];
            for (double step : new double[] {-1e-14, -1e-16, 0, 1e-16, 1e-15, 1e-14, 1e-13, 1e-11}) {
                double[] moved = Repair.of(sdp).applied(z, step);
                boolean semidefinite = Exact.isSemidefinite(block, moved);
                Certificate certificate = at(sdp, z, step);
                assertTrue(certificate == null ? step < 1e-11 : semidefinite, "trial " + trial + ", step " + step);
                assertTrue(certificate == null
                        || new BigDecimal(certificate.bound()).compareTo(Exact.objective(sdp, certificate.z())) >= 0);
                fooled += !semidefinite && factorsPlainly(block, moved) ? 1 : 0;
            }
        }
        assertTrue(fooled > 5, "the cases are near enough to the boundary to fool a plain factorisation: " + fooled);
    }

    private static boolean factorsPlainly(BlockData block, double[] z) {
        try (Arena arena = new Arena()) {
            Matrix y = arena.matrix(block.order, block.order);
            Residuals.dual(block, z, 1, Entries.NONE).forEach(y::set);
            return Blas.cholesky(y);
        }
    }

    /** The Laplacian of a graph is singular exactly, so the least negative shift must be refused. */
    @Test
    void aSparseFactorProvesALaplacianOnlyOnItsRightSide() {
        int n = 900;
        Random random = new Random(2);
        BlockBuilder block = new BlockBuilder();
        // Random signs of the edges keep Gershgorin's discs from deciding, and so does the scaling by powers of two.
        double[] d = random.ints(n, -3, 4)
                .mapToDouble(power -> Math.scalb(random.nextBoolean() ? 1.0 : -1.0, power))
                .toArray();
        for (int v = 0; v < n; v++) {
            block.add(v, v, v, d[v] * d[v]);
            for (int u : new int[] {(v + 1) % n, (v + 30) % n}) {
                int weight = 1 + random.nextInt(9);
                block.add(BlockData.OBJECTIVE, u, u, -weight * d[u] * d[u]);
                block.add(BlockData.OBJECTIVE, v, v, -weight * d[v] * d[v]);
                block.add(BlockData.OBJECTIVE, u, v, weight * d[u] * d[v]);
            }
        }
        Sdp sdp = new Sdp(List.of(block.build(n, Cone.SEMIDEFINITE)), Doubles.filled(n, 1), 0);
        for (double step : new double[] {-1e-9, -1e-14, -1e-16, -1e-300}) {
            assertNull(at(sdp, new double[n], step));
        }
        assertEquals(n * 1e-9, at(sdp, new double[n], 1e-9).bound(), 1e-18);
    }

    @Property(tries = 30)
    void anyMultipliersAreRepairedToAnExactCertificate(@ForAll long seed) {
        Random random = new Random(seed);
        Sdp sdp = nearlySingular(random, 6, 2);
        double[] z = random.doubles(6, -2, 1).toArray();
        try (Arena arena = new Arena()) {
            Certificate certificate = new BoundProof(sdp, new Analyses(), MemoryAccount.ofMachine(0))
                    .search(z, Repair.of(sdp), 0, 1e-3, Worker.serial(arena));
            assertTrue(Exact.isSemidefinite(sdp.blocks.get(0), certificate.z()));
            assertTrue(certificate.step() == 0
                    || !Exact.isSemidefinite(
                            sdp.blocks.get(0), Repair.of(sdp).applied(z, 0.95 * certificate.step() - 1e-3)));
        }
    }

    @Property(tries = 300)
    void aSumIsRoundedUpward(@ForAll long seed) {
        Random random = new Random(seed);
        double[] a = random.doubles(40, -1, 1)
                .map(x -> x * Math.pow(10, random.nextInt(30) - 15))
                .toArray();
        double[] b = random.doubles(40, -1, 1).toArray();
        double constant = -Doubles.dot(a, b);
        BigDecimal exact = Exact.objective(new Sdp(List.of(), a, 0), b).add(new BigDecimal(constant));
        double excess = new BigDecimal(Rounding.dotUpward(a, b, constant))
                .subtract(exact)
                .doubleValue();
        assertTrue(excess >= 0 && excess < 1e-14 * Doubles.largestMagnitude(a));
    }
}
