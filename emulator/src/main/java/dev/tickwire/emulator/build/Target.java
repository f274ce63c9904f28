package dev.tickwire.emulator.build;

import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.link.Outlet;

/** Something that packets can be sent to, once the stages are built. */
interface Target {
    Outlet inputFrom(Stage producer);
}
