/** Schedulers, which hold a port's waiting packets and choose the next to send. */
@NullMarked
package dev.tickwire.core.port.scheduler;

import org.jspecify.annotations.NullMarked;
