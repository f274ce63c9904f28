package dev.tickwire.core.math;

/**
 * Samples the exponential distribution by Marsaglia and Tsang's ziggurat (2000): the area under the density is covered
 * by 256 layers of equal area, and nearly 98% of draws need no more than a multiplication. The JDK has one too, but
 * does not promise the same numbers in every release.
 */
final class ExponentialZiggurat {
    private static final int LAYERS = 256;

    /** Where the tail begins, for 256 layers. */
    private static final double TAIL = 7.69711747013105;

    /** Layer i spans x in [0, WIDTH[i]) and y in [HEIGHT[i], HEIGHT[i + 1]). Layer 0 takes in the tail's area. */
    private static final double[] WIDTH = new double[LAYERS + 1];

    private static final double[] HEIGHT = new double[LAYERS + 1];

    static {
        WIDTH[0] = TAIL + 1;
        WIDTH[1] = TAIL;
        HEIGHT[1] = StrictMath.exp(-TAIL);
        double area = WIDTH[0] * HEIGHT[1];
        for (int i = 2; i < LAYERS; i++) {
            HEIGHT[i] = HEIGHT[i - 1] + area / WIDTH[i - 1];
            WIDTH[i] = -StrictMath.log(HEIGHT[i]);
        }
        HEIGHT[LAYERS] = 1;
    }

    private ExponentialZiggurat() {}

    static double sample(RandomStream random) {
        double tails = 0;
        while (true) {
            long bits = random.nextLong();
            int layer = (int) bits & (LAYERS - 1);
            double x = (bits >>> 11) * 0x1p-53 * WIDTH[layer];
            if (x < WIDTH[layer + 1] || (layer > 0 && isUnderCurve(random, layer, x))) {
                return tails + x;
            }
            // Beyond any point the distribution is itself again.
            tails += layer == 0 ? TAIL : 0;
        }
    }

    private static boolean isUnderCurve(RandomStream random, int layer, double x) {
        return HEIGHT[layer] + random.nextDouble() * (HEIGHT[layer + 1] - HEIGHT[layer]) < StrictMath.exp(-x);
    }
}
