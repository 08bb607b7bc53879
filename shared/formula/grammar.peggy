// Formulas as people type them. The build turns this into grammar.generated.js, and parse.ts prepares the text:
// every sign has one spelling, and the bars of an absolute value are told apart as « and ».
{{
  const binary = (kind, left, right, at) => ({ kind, left, right, at });
  const call = (name, of, at) => ({ kind: 'call', name, of, at });
  const number = (value, text) => ({ kind: 'number', value, text });
  const chained = (first, rest) => rest.reduce((left, [kind, right, at]) => binary(kind, left, right, at), first);
}}

Equations = _ @Equation|1.., [,;] _|

Equation = left:Left? right:Sum { return { ...left, right }; }

Left = name:[a-z]i _ of:("(" _ @[xyt] _ ")" _)? "=" _ { return { name, of }; }

Sum = first:Term rest:(sign:[+-] _ term:Term { return [sign, term, offset()]; })* { return chained(first, rest); }

// Only a number's field has units. One covers the whole product before it, as in "1.5/2 in".
Term = amount:Product measure:(size:Unit smaller:(Amount Unit)* rest:SignedFactor* { return { size, smaller, rest }; })? {
  if (!measure) return amount;
  const { size, smaller, rest } = measure;
  // In "-10 cm 5 mm" the sign is that of the whole.
  const [sign, lead] = amount.kind === 'negate' ? ['-', amount.of] : ['+', amount];
  if (smaller.length > 0 && (lead.kind !== 'number' || smaller.some(([, unit], i) => unit >= (smaller[i - 1]?.[1] ?? size))))
    error('the parts must be numbers, in ever smaller units');
  const parts = smaller.map(([part, unit]) => [sign, binary('*', part, number(unit))]);
  return chained(binary('*', amount, number(size)), parts.length > 0 && rest.length > 0 ? error('brackets are needed') : [...parts, ...rest]);
}

Unit = name:$([a-z]+ / ["'°]) &{ return Object.hasOwn(options.units ?? {}, name); } _ { return options.units[name]; }

Amount = MixedNumber / above:Number below:("/" _ @Number)? { return below ? binary('/', above, below) : above; }

MixedNumber = &{ return options.units; } whole:$[0-9]+ " "+ above:$[0-9]+ _ "/" _ below:$[0-9]+ ![.,] &{ return Number(above) < Number(below); } _ {
  return number(Number(whole) + Number(above) / Number(below));
}

Product = first:Signed rest:(SignedFactor / AdjacentFactor)* { return chained(first, rest); }

SignedFactor = sign:[*/] _ factor:Signed { return [sign, factor, offset()]; }

// "x2" is more likely a mistyped power than a product, so it is refused.
AdjacentFactor = ![0-9.,] !Unit factor:Power { return ['*', factor, offset()]; }

Signed = "-" _ of:Signed { return { kind: 'negate', of }; } / "+" _ @Signed / Power

Power = base:Atom power:(exponent:Exponent { return [['^', exponent, offset()]]; })? { return chained(base, power ?? []); }

Exponent = Superscript / ("^" / "**") _ @Signed

Superscript = minus:"⁻"? digits:[⁰¹²³⁴⁵⁶⁷⁸⁹]+ _ {
  const value = number(Number(digits.map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.indexOf(digit)).join('')));
  return minus ? { kind: 'negate', of: value } : value;
}

Atom = MixedNumber / Number / Group / Root / Call / Letter

// A comma before a digit is a decimal mark. The one that parts two equations stands before a letter.
Number = typed:$(([0-9]* [.,] [0-9]+ / [0-9]+ "."?) ("e"i [+-]? [0-9]+)?) _ {
  const digits = typed.replace(',', '.');
  return number(Number(digits), digits);
}

Group
  = "(" _ @Sum ")" _
  / "[" _ @Sum "]" _
  / "{" _ @Sum "}" _
  / "«" _ of:Sum "»" _ { return call('abs', of, offset()); }

// A root sign covers only the next thing, as its bar cannot be typed.
Root = sign:[√∛] _ of:Atom { return call(sign === '√' ? 'sqrt' : 'cbrt', of, offset()); }

Call = name:Function _ power:FunctionPower? of:(Group / BareArgument) {
  if (!power) return call(name, of, offset());
  const isInverse = power.kind === 'negate' && power.of.value === 1 && options.functions.includes(`arc${name}`);
  return isInverse ? call(`arc${name}`, of, offset()) : binary('^', call(name, of, offset()), power, offset());
}

FunctionPower = Superscript / "^" _ @("-" _ of:Number { return { kind: 'negate', of }; } / Number / Group)

// In "sin 2x cos x" the sine is of 2x.
BareArgument = first:Signed rest:(!Function ![([{] @AdjacentFactor)* { return chained(first, rest); }

Function
  = "log"i "_"? base:$("10" / "2") &(_ "(") { return base === '2' ? 'log2' : 'log'; }
  / ("arc"i / "a"i) name:$("sin"i / "cos"i / "tan"i) !"h" { return `arc${name.toLowerCase()}`; }
  / name:$(("sin"i / "cos"i / "tan"i) "h"i? / "sec"i / "csc"i / "cot"i / "sqrt"i / "cbrt"i / "abs"i / "exp"i / "ln"i / "log"i)
    { return name.toLowerCase(); }

Letter
  = ("pi"i / "π") _ { return { kind: 'letter', name: 'π' }; }
  / !Function name:[a-z]i _ { return { kind: 'letter', name, at: offset() }; }

_ = " "*
