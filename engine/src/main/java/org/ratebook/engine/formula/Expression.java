package org.ratebook.engine.formula;

import java.util.List;
import java.util.stream.Stream;

/** A parsed formula. Operators are calls too, so the tree has three kinds of node. */
sealed interface Expression {
    record Literal(Object value) implements Expression {}

    record Name(String name) implements Expression {}

    record Call(Operation operation, List<Expression> arguments) implements Expression {}

    default Stream<Expression> nodes() {
        return this instanceof Call call
                ? Stream.concat(Stream.of(this), call.arguments().stream().flatMap(Expression::nodes))
                : Stream.of(this);
    }
}
