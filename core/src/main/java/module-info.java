/** The data plane. It is internal: only the emulator may use it. */
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module dev.tickwire.core {
    requires transitive HdrHistogram;
    requires org.agrona;
    requires org.jctools.core;
    requires static transitive org.jspecify;

    exports dev.tickwire.core.aggregator to
            dev.tickwire;
    exports dev.tickwire.core.collections to
            dev.tickwire;
    exports dev.tickwire.core.conditioner to
            dev.tickwire;
    exports dev.tickwire.core.config to
            dev.tickwire;
    exports dev.tickwire.core.config.unit to
            dev.tickwire;
    exports dev.tickwire.core.engine to
            dev.tickwire;
    exports dev.tickwire.core.fabric to
            dev.tickwire;
    exports dev.tickwire.core.linecard to
            dev.tickwire;
    exports dev.tickwire.core.link to
            dev.tickwire;
    exports dev.tickwire.core.math to
            dev.tickwire;
    exports dev.tickwire.core.packet to
            dev.tickwire;
    exports dev.tickwire.core.port to
            dev.tickwire;
    exports dev.tickwire.core.port.buffer to
            dev.tickwire;
    exports dev.tickwire.core.port.classifier to
            dev.tickwire;
    exports dev.tickwire.core.port.framing to
            dev.tickwire;
    exports dev.tickwire.core.port.scheduler to
            dev.tickwire;
    exports dev.tickwire.core.port.sorter to
            dev.tickwire;
    exports dev.tickwire.core.probe to
            dev.tickwire;
    exports dev.tickwire.core.sink to
            dev.tickwire;
    exports dev.tickwire.core.source to
            dev.tickwire;
    exports dev.tickwire.core.stats to
            dev.tickwire;
    exports dev.tickwire.core.transport to
            dev.tickwire;
}
