/**
 * Benchmarks. Each measures the product beside a baseline that does the least possible with the same data.
 */
@NullMarked
package org.ratebook.bench;

import org.jspecify.annotations.NullMarked;
