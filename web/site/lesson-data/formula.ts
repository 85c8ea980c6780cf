/** The arithmetic and the comparisons that claims and derived facts are written in. */

import jsep from "jsep";
import type { MeasuredValue } from "../../engine/measures.ts";

export type Value = MeasuredValue | boolean;

const operators: Record<string, (a: number, b: number) => Value> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const functions = new Map<string, (...numbers: number[]) => number>(
  (["abs", "sqrt", "log10", "pow", "min", "max", "ceil"] as const).map((name) => [
    name,
    Math[name],
  ]),
);

function numberFrom(value: Value): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new Error(`${value} stands where a number should; write a < b < c as a < b && b < c`);
}

function combine(operator: string, left: Value, right: Value): Value {
  if (typeof left !== typeof right && operator.endsWith("=") && !(operator in operators)) {
    throw new Error(`${left} and ${right} cannot be compared`);
  }
  if (operator === "==") return left === right;
  if (operator === "!=") return left !== right;
  if (operator === "&&" && typeof left === "boolean" && typeof right === "boolean")
    return left && right;
  const apply = operators[operator];
  if (!apply) throw new Error(`"${operator}" cannot be used here`);
  return apply(numberFrom(left), numberFrom(right));
}

/** `factNamed` is called for every name in the formula. */
export function evaluate(formula: string, factNamed: (name: string) => MeasuredValue): Value {
  const valueOfNode = (expression: jsep.Expression): Value => {
    const node = expression as jsep.CoreExpression;
    if (node.type === "Identifier") return factNamed(node.name);
    if (node.type === "Literal" && ["number", "string"].includes(typeof node.value))
      return node.value as MeasuredValue;
    if (node.type === "BinaryExpression")
      return combine(node.operator, valueOfNode(node.left), valueOfNode(node.right));
    if (node.type === "UnaryExpression" && node.operator === "-")
      return -numberFrom(valueOfNode(node.argument));
    const apply = node.type === "CallExpression" && functions.get(String(node.callee.name));
    if (!apply) throw new Error(`"${formula}" is not a formula of facts`);
    return apply(...node.arguments.map((argument) => numberFrom(valueOfNode(argument))));
  };
  return valueOfNode(jsep(formula));
}
