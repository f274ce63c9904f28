/** Charts as plain data, and their drawing by Apache ECharts as SVG or PNG. */
@NullMarked
package dev.tickwire.emulator.output.report.chart;

import org.jspecify.annotations.NullMarked;
