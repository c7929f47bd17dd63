InstallGlobalFunction(KGGraph6String, function(gamma)
  local lists, n, digits, body, edge, position;
  gamma := KG_AsGrape(gamma);
  lists := KGAdjacency(gamma);
  n := Length(lists);
  if n > 258047 then
    ErrorNoReturn("<gamma> must have at most 258047 vertices");
  elif n < 63 then
    digits := [n];
  else
    digits := [63, QuoInt(n, 4096), QuoInt(n, 64) mod 64, n mod 64];
  fi;
  body := ListWithIdenticalEntries(QuoInt(Binomial(n, 2) + 5, 6), 0);
  for edge in KG_Edges(lists) do
    position := Binomial(edge[2] - 1, 2) + edge[1] - 1;
    body[QuoInt(position, 6) + 1] := body[QuoInt(position, 6) + 1] + 2 ^ (5 - position mod 6);
  od;
  return CopyToStringRep(List(Concatenation(digits, body), d -> CharInt(d + 63)));
end);

BindGlobal("KG_Digits", function(string)
  local digits;
  digits := List(string, c -> IntChar(c) - 63);
  if digits = [] or ForAny(digits, d -> d < 0 or d > 63) then
    ErrorNoReturn("<string> must consist of the graph6 characters ? to ~");
  fi;
  return digits;
end);

# The order, and how many digits it takes.
BindGlobal("KG_OrderAndStart", function(digits)
  if digits[1] < 63 then
    return [digits[1], 1];
  elif Length(digits) >= 4 and digits[2] < 63 then
    return [4096 * digits[2] + 64 * digits[3] + digits[4], 4];
  elif Length(digits) >= 8 and digits{[3, 4]} = [0, 0] and digits[5] < 39 then
    return [digits{[5 .. 8]} * [262144, 4096, 64, 1], 8];
  fi;
  ErrorNoReturn("<string> must start with an order of at most ten million");
end);

BindGlobal("KG_FromSparse6", function(digits, n)
  local lists, width, bits, held, current, position, v;
  lists := List([1 .. n], v -> []);
  width := 0;
  while 2 ^ width < n do
    width := width + 1;
  od;
  bits := 0;
  held := 0;
  current := 0;
  for position in [1 .. Length(digits)] do
    bits := 64 * bits + digits[position];
    held := held + 6;
    while held > width do
      held := held - width - 1;
      v := QuoInt(bits, 2 ^ held);
      bits := bits mod 2 ^ held;
      current := current + QuoInt(v, 2 ^ width);
      v := v mod 2 ^ width;
      if v >= n or current >= n then
        if ForAny(digits{[position + 1 .. Length(digits)]}, d -> d < 63) then
          ErrorNoReturn("<string> names a vertex beyond its order, ", n);
        fi;
        return lists;
      elif v > current then
        current := v;
      else
        Add(lists[v + 1], current + 1);
        Add(lists[current + 1], v + 1);
      fi;
    od;
  od;
  return lists;
end);

InstallGlobalFunction(KGGraphFromGraph6, function(string)
  local digits, isSparse, n, start, lists, position, v, w;
  if not IsString(string) then
    ErrorNoReturn("<string> must be a string");
  fi;
  string := NormalizedWhitespace(string);
  if StartsWith(string, ">>graph6<<") or StartsWith(string, ">>sparse6<<") then
    string := string{[Position(string, '<') + 2 .. Length(string)]};
  fi;
  isSparse := StartsWith(string, ":");
  if isSparse then
    string := string{[2 .. Length(string)]};
  fi;
  digits := KG_Digits(string);
  n := KG_OrderAndStart(digits)[1];
  start := KG_OrderAndStart(digits)[2];
  if isSparse then
    return KGGraphFromAdjacency(KG_FromSparse6(digits{[start + 1 .. Length(digits)]}, n));
  fi;
  if Length(digits) <> start + QuoInt(Binomial(n, 2) + 5, 6) then
    ErrorNoReturn("<string> has the wrong length for ", n, " vertices");
  fi;
  lists := List([1 .. n], v -> []);
  position := 0;
  for w in [2 .. n] do
    for v in [1 .. w - 1] do
      if IsOddInt(QuoInt(digits[start + 1 + QuoInt(position, 6)], 2 ^ (5 - position mod 6))) then
        Add(lists[v], w);
        Add(lists[w], v);
      fi;
      position := position + 1;
    od;
  od;
  return KGGraphFromAdjacency(lists);
end);

InstallGlobalFunction(KGReadGraph6, function(filename)
  local text;
  text := StringFile(filename);
  if text = fail then
    ErrorNoReturn("<filename> cannot be read: ", filename);
  fi;
  return List(SplitString(text, "", " \t\r\n"), KGGraphFromGraph6);
end);

InstallGlobalFunction(KGWriteGraph6, function(filename, graphs)
  local lines;
  if IsGraph(KG_AsGrape(graphs)) then
    graphs := [graphs];
  elif not IsList(graphs) then
    ErrorNoReturn("<graphs> must be a graph or a list of graphs");
  fi;
  lines := List(graphs, gamma -> Concatenation(KGGraph6String(gamma), "\n"));
  if FileString(filename, Concatenation(lines)) = fail then
    ErrorNoReturn("<filename> cannot be written: ", filename);
  fi;
end);
