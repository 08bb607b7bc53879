// Formulas as people type them. The build turns this into grammar.generated.js, and spelling.ts prepares the text:
// every sign has one spelling, and the bars of an absolute value are told apart as « and ».
{{
  const binary = (kind, left, right, at) => ({ kind, left, right, at });
  const call = (name, of, at) => ({ kind: 'call', name, of, at });
  const number = (value, text) => ({ kind: 'number', value, text });
  const chained = (first, rest) => rest.reduce((left, [kind, right, at]) => binary(kind, left, right, at), first);
  const cases = (list) => ({ kind: 'cases', cases: list });
  const root = (index, of, at) => binary('^', of, binary('/', number(1), index), at);
}}

{
  const nameAt = (at) => options.functionPattern.exec(input.slice(at))?.[0].toLowerCase();
}

Clauses = _ @Clause|1.., Separator| ("." _)?

Separator = [,;] _ ("∧" _)? / "∧" _

Clause
  = name:NameSide "(" _ of:[xytθ] _ ")" _ "=" _ side:Side { return { of, sides: [name, side], signs: ['='] }; }
  / first:Side rest:(Sign Side)* { return { sides: [first, ...rest.map(([, side]) => side)], signs: rest.map(([sign]) => sign) }; }

NameSide = name:[a-z]i _ { return { value: { kind: 'letter', name }, span: [range().start, range().end] }; }

Side = value:Piecewise { return { value, span: [range().start, range().end] }; }

Sign = @[=<≤>≥] _

// "x if x < 1, 2 - x otherwise". The words have become ¿ and ¬.
Piecewise = value:Sum rest:(when:Condition more:(([,;] _)? @LaterCase)* { return { when, more }; })? {
  return rest ? cases([{ value, when: rest.when }, ...rest.more]) : value;
}

LaterCase = "¬" _ value:Piecewise { return { value, when: [] }; } / value:Sum when:(Condition / Otherwise) { return { value, when }; }

Condition = ("," _)? "¿" _ @Comparisons / "{" _ @Comparisons "}" _

Otherwise = ("," _)? "¬" _ { return []; }

Comparisons = all:Comparison|1.., "∧" _| { return all.flat(); }

Comparison = first:Sum rest:(Sign Sum)+ {
  return rest.map(([sign, right], i) => ({ left: i ? rest[i - 1][1] : first, sign, right }));
}

// In braces a case may also be "x, x < 1" or "x < 1: x".
BracedCase = first:Sum rest:(
    more:(Sign Sum)+ ":" _ value:Sum { return { more, value }; }
  / when:(Otherwise / ("," _)? "¿" _ @Comparisons / "," _ @Comparisons !":") { return { when }; }
)? {
  if (!rest?.more) return { value: first, when: rest?.when ?? [] };
  return { value: rest.value, when: rest.more.map(([sign, right], i) => ({ left: i ? rest.more[i - 1][1] : first, sign, right })) };
}

Braces = "{" _ list:BracedCase|1.., [,;] _| (";" _)? "}" _ {
  if (list.slice(0, -1).some(({ when }) => !when.length)) error('only the last case may have no condition');
  return list[0].when.length ? cases(list) : list[0].value;
}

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
AdjacentFactor = ![0-9.,] !Unit !("{" [^{}:,;¿<≤>≥]* [<≤>≥] [^{}:,;]* "}") factor:Power { return ['*', factor, offset()]; }

Signed = "-" _ of:Signed { return { kind: 'negate', of }; } / "+" _ @Signed / Power

Power = base:Atom power:(exponent:Exponent { return [['^', exponent, offset()]]; })? { return chained(base, power ?? []); }

Exponent = Superscript / ("^" / "**") _ @Signed

// In "2 ³√x" the raised number stands apart from the 2, and is the root's.
Superscript = !(&{ return input[offset() - 1] === ' '; } Raised "√") @Raised

Raised = minus:"⁻"? digits:[⁰¹²³⁴⁵⁶⁷⁸⁹]+ _ {
  const value = number(Number(digits.map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.indexOf(digit)).join('')));
  return minus ? { kind: 'negate', of: value } : value;
}

Atom = MixedNumber / Number / Group / Root / Fraction / Extreme / Logarithm / Call / Letter

// A comma before a digit is a decimal mark. The one that parts two equations stands before a letter.
Number = typed:$(([0-9]* [.,] [0-9]+ / [0-9]+ "."?) ("e"i [+-]? [0-9]+)?) _ {
  const digits = typed.replace(',', '.').replace(/\.$/, '');
  return number(Number(digits), digits);
}

Group
  = "(" _ @Sum ")" _
  / "[" _ @Sum "]" _
  / Braces
  / "«" _ of:Sum "»" _ { return call('abs', of, offset()); }

// A root sign covers only the next thing, as its bar cannot be typed.
Root
  = index:(@Raised "√" / "√[" _ @Sum "]" &(_ "{")) _ of:Atom { return index.value === 3 ? call('cbrt', of, offset()) : root(index, of, offset()); }
  / sign:[√∛] _ of:Atom { return call(sign === '√' ? 'sqrt' : 'cbrt', of, offset()); }

Fraction = "⁄" _ above:TexArgument below:TexArgument { return binary('/', above, below, offset()); }

TexArgument = Braces / digit:[0-9] _ { return number(Number(digit), digit); } / Letter

Extreme = name:("min" / "max") _ "(" _ left:Sum [,;] _ right:Sum ")" _ {
  return cases([{ value: left, when: [{ left, sign: name === 'min' ? '≤' : '≥', right }] }, { value: right, when: [] }]);
}

Logarithm = "log"i base:("_" @(Number / Group / Letter) / !" " @Number &"(") of:Argument {
  const name = { 2: 'log2', 10: 'log' }[base.value];
  return name ? call(name, of, offset()) : binary('/', call('ln', of, offset()), call('ln', base, offset()), offset());
}

Argument = Group / BareArgument

Call = name:Function _ power:FunctionPower? of:Argument {
  if (!power) return call(name, of, offset());
  const isInverse = power.kind === 'negate' && power.of.value === 1 && Object.hasOwn(options.functions, `arc${name}`);
  return isInverse ? call(`arc${name}`, of, offset()) : binary('^', call(name, of, offset()), power, offset());
}

FunctionPower = Superscript / "^" _ @("-" _ of:Number { return { kind: 'negate', of }; } / Number / Group)

// In "sin 2x cos x" the sine is of 2x.
BareArgument = ![([{] first:Signed rest:(!Function ![([{] @AdjacentFactor)* { return chained(first, rest); }

Function = name:(. { return nameAt(offset()); }) &{ return name; } .|{ return name.length - 1; }| { return options.functions[name]; }

Letter
  = ("pi"i / "π") _ { return { kind: 'letter', name: 'π' }; }
  / !Function name:[a-zθ∞]i _ { return { kind: 'letter', name, at: offset() }; }

_ = " "*
