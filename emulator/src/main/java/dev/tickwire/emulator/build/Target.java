package dev.tickwire.emulator.build;

import dev.tickwire.core.engine.Outlet;
import dev.tickwire.core.engine.Stage;

/** Something that packets can be sent to, once the stages are built. */
interface Target {
    Outlet inputFrom(Stage producer);
}
