# The additive groups of some fields, extended by a cyclic group of order <m>. <fields> has q and e for each,
# and the generator multiplies GF(q) by Z(q)^e.
BindGlobal("KG_Metabelian", function(m, fields...)
  local turn, shifts, i, field, placed;
  turn := Concatenation([2 .. m], [1]);
  shifts := [];
  for i in [1, 3 .. Length(fields) - 1] do
    field := AsSSortedList(GF(fields[i]));
    placed := map -> List(field, x -> Length(turn) + PositionSorted(field, map(x)));
    Add(shifts, Concatenation([1 .. Length(turn)], placed(x -> x + One(x))));
    Append(turn, placed(x -> x * Z(fields[i]) ^ fields[i + 1]));
  od;
  return Group(List(Concatenation([turn], shifts), PermList));
end);

# Large groups by name. A simple name is a list of integers whose first entry chooses from this list, and whose others
# are the arguments; sage_kgspectra/groups/members.py makes them.
BindGlobal("KG_Makers", [
  {a, b} -> PSL(a, b),
  {a, b} -> PGL(a, b),
  {a, b} -> PSU(a, b),
  {a, b} -> PSp(a, b),
  {a, b} -> AlternatingGroup(a),
  {a, b} -> MathieuGroup(a),
  {a, b} -> SuzukiGroup(IsPermGroup, a),
  {a, b} -> SmallGroup(a, b),
  {a, b} -> PerfectGroup(IsPermGroup, a, b),
  {a, b} -> ValueGlobal("PrimitiveGroup")(a, b),
  {a, b} -> ValueGlobal("TransitiveGroup")(a, b),
  # The maps x -> ux + v of GF(a) in which u has order dividing b.
  function(a, b)
    local field;
    field := AsSSortedList(GF(a));
    return Group(List([x -> x + One(x), x -> x * Z(a)^((a - 1) / b), x -> x + Z(a)],
                      map -> PermList(List(field, x -> PositionSorted(field, map(x))))));
  end,
  # On an orbit of vectors, up to the scalars of odd order.
  function(a, b)
    local scalars, least;
    scalars := Filtered(Elements(GF(b)), x -> not IsZero(x) and IsOddInt(Order(x)));
    least := vector -> Minimum(List(scalars, x -> x * vector));
    return Action(SL(a, b), Set(Filtered(Elements(GF(b)^a), x -> not IsZero(x)), least), {x, m} -> least(x * m));
  end,
  KG_Metabelian,
  {name...} -> AutomorphismGroup(ValueGlobal("KG_Named")(name))]);

BindGlobal("KG_OnFewPoints", function(group)
  if not IsPermGroup(group) then
    group := Image(IsomorphismPermGroup(group));
    group := Image(SmallerDegreePermutationRepresentation(group : cheap));
  fi;
  return group;
end);

BindGlobal("KG_Named", name -> KG_OnFewPoints(CallFuncList(KG_Makers[name[1]], name{[2 .. Length(name)]})));

# The direct product of the named groups. If <twisted>, the pairs in it that lie both inside, or both outside,
# a subgroup of index two of their factor.
BindGlobal("KG_Product", function(names, twisted)
  local factors, product, halves, outside, i;
  factors := List(names, KG_Named);
  if Length(factors) = 1 then
    return factors[1];
  fi;
  product := DirectProduct(factors);
  if twisted = 0 then
    return product;
  fi;
  halves := [];
  outside := ();
  for i in [1, 2] do
    halves[i] := Filtered(MaximalNormalSubgroups(factors[i]), half -> 2 * Size(half) = Size(factors[i]));
    halves[i] := First(Concatenation(Filtered(halves[i], IsCyclic), halves[i]));
    outside := outside * First(GeneratorsOfGroup(factors[i]), x -> not x in halves[i]) ^ Embedding(product, i);
    halves[i] := GeneratorsOfGroup(Image(Embedding(product, i), halves[i]));
  od;
  return Group(Concatenation(halves[1], halves[2], [outside]));
end);

# [the order, a base, strong generators, a few generators], on points counted from 0.
BindGlobal("KG_StabiliserChain", function(group)
  local points, chain, lists;
  points := Maximum(1, LargestMovedPoint(group));
  chain := StabChain(group);
  lists := elements -> List(Concatenation(elements, [()]), x -> ListPerm(x, points) - 1);
  return [Size(group), List(BaseStabChain(chain), point -> point - 1),
          lists(StrongGeneratorsStabChain(chain)), lists(SmallGeneratingSet(group))];
end);

# [order, a, b] for the groups of one of GAP's libraries; none if it is not installed.
BindGlobal("KG_LibraryGroups", function(maker, largest)
  local found, a, b, package, count, order;
  found := [];
  if maker = 9 then
    for a in Filtered(SizesPerfectGroups(), size -> size <= largest) do
      Append(found, List([1 .. NumberPerfectGroups(a)], b -> [a, a, b]));
    od;
    return found;
  fi;
  package := ["primgrp", "transgrp"][maker - 9];
  if TestPackageAvailability(package) = fail or LoadPackage(package, false) <> true then
    return found;
  fi;
  if maker = 10 then
    count := ValueGlobal("NrPrimitiveGroups");
    order := {a, b} -> ValueGlobal("PRIMGrp")(a, b)[2];
  else
    count := ValueGlobal("NrTransitiveGroups");
    order := {a, b} -> ValueGlobal("TRANSProperties")(a, b)[1];
  fi;
  for a in [8 .. largest] do
    for b in [1 .. count(a)] do
      if IsInt(order(a, b)) then
        Add(found, [order(a, b), a, b]);
      fi;
    od;
  od;
  return found;
end);

# The numbers of the <count> groups of this order that have the fewest conjugacy classes, of up to <most> evenly spread.
BindGlobal("KG_WithFewClasses", function(order, count, most)
  local all, numbers;
  all := NumberSmallGroups(order);
  numbers := Set([1 .. Minimum(all, most)], i -> QuoInt(i * all, Minimum(all, most)));
  SortParallel(List(numbers, number -> [NrConjugacyClasses(SmallGroup(order, number)), number]), numbers);
  return numbers{[1 .. Minimum(count, Length(numbers))]};
end);

# The named group as a quotient of the free product of two cyclic groups of order <k>, in every way.
# [a base, the order of the derived subgroup, pairs]: a pair is [a, b, all i * k + j for which a^i b^j lies in that].
BindGlobal("KG_GeneratingPairs", function(names, k)
  local group, free, derived, points, described, maps;
  group := KG_Product(names, 0);
  derived := DerivedSubgroup(group);
  free := FreeGroup(2);
  free := free / [free.1 ^ k, free.2 ^ k];
  points := Maximum(1, LargestMovedPoint(group));
  described := {a, b} -> [ListPerm(a, points) - 1, ListPerm(b, points) - 1,
                          Filtered([0 .. k ^ 2 - 1], e -> a ^ QuoInt(e, k) * b ^ (e mod k) in derived)];
  maps := [];
  if k ^ 2 mod Index(group, derived) = 0 then
    maps := GQuotients(free, group);
  fi;
  return [List(BaseOfGroup(group), point -> point - 1), Size(derived),
          List(maps, map -> described(Image(map, free.1), Image(map, free.2)))];
end);

# The numbers of the groups of this order that are no subdirect product of groups with coprime derived subgroups, as
# far as that is quickly seen, and whose abelian quotient suits two generators of order <k>.
BindGlobal("KG_SmallFactors", {order, k} -> Filtered([1 .. NumberSmallGroups(order)], function(number)
  local group, fitting;
  group := SmallGroup(order, number);
  if k ^ 2 mod Product(AbelianInvariants(group)) <> 0 or not IsSolvableGroup(group) then
    return false;
  fi;
  fitting := FittingSubgroup(DerivedSubgroup(group));
  return IsTrivial(fitting) or IsPrimePowerInt(Size(fitting));
end));
