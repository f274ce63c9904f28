/** TCP, and the applications that run over it. */
@NullMarked
package dev.tickwire.core.transport;

import org.jspecify.annotations.NullMarked;
