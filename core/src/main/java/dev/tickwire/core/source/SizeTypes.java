package dev.tickwire.core.source;

import dev.tickwire.core.config.Registry;
import java.util.List;

/** Every distribution of sizes. */
final class SizeTypes {
    static final Registry<Sizes.Factory> REGISTRY = Registry.of(
                    "size",
                    List.of(FixedSize.TYPE, UniformSizes.TYPE, ExponentialSizes.TYPE, SizeTable.IMIX, SizeTable.TYPE))
            .withShorthand(FixedSize.TYPE, FixedSize.BYTES);

    private SizeTypes() {}
}
