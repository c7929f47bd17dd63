# Each geometry gives its points, and for a point x the vectors orthogonal to
# exactly the points collinear with x.
BindGlobal("KG_PolygonGeometry", function(field, g)
  local zero, cross;
  zero := Zero(field);
  if g = 6 then
    return rec(points := NormedRowVectors(field ^ 3), equations := x -> [0 * x]);
  elif g = 8 then
    return rec(points := NormedRowVectors(field ^ 4), equations := x -> [[x[2], -x[1], x[4], -x[3]]]);
  fi;
  # Zorn's matrices [a, v; w, -a] are the split octonions of trace zero. Points are
  # those of square zero, and two are collinear when their product is zero.
  cross := {v, w} -> [v[2] * w[3] - v[3] * w[2], v[3] * w[1] - v[1] * w[3], v[1] * w[2] - v[2] * w[1]];
  return rec(
    points := Filtered(NormedRowVectors(field ^ 7), x -> x[1] ^ 2 + x{[2 .. 4]} * x{[5 .. 7]} = zero),
    equations := x -> TransposedMat(List(IdentityMat(7, field), y -> Concatenation(
      [x[1] * y[1] + x{[2 .. 4]} * y{[5 .. 7]}, x{[5 .. 7]} * y{[2 .. 4]} + x[1] * y[1]],
      x[1] * y{[2 .. 4]} - y[1] * x{[2 .. 4]} - cross(x{[5 .. 7]}, y{[5 .. 7]}),
      y[1] * x{[5 .. 7]} - x[1] * y{[5 .. 7]} + cross(x{[2 .. 4]}, y{[2 .. 4]})))));
end);

InstallGlobalFunction(KGGeneralisedPolygon, function(q, g)
  local field, scalars, geometry, points, lists, steps, i, x, pivot, basis, step, y, line, j;
  if not (IsPosInt(q) and IsPrimePowerInt(q)) then
    ErrorNoReturn("<q> must be a prime power");
  elif not g in [6, 8, 12] then
    ErrorNoReturn("<g> must be 6, 8 or 12");
  fi;
  field := GF(q);
  scalars := AsList(field);
  geometry := KG_PolygonGeometry(field, g);
  points := Set(geometry.points);
  lists := List(points, x -> []);
  steps := NormedRowVectors(field ^ 2);
  for i in [1 .. Length(points)] do
    if Length(lists[i]) <= q then
      # The lines on x meet a coordinate hyperplane that misses x in the points of one line.
      x := points[i];
      pivot := IdentityMat(Length(x), field)[PositionNonZero(x)];
      basis := NullspaceMat(TransposedMat(Concatenation(geometry.equations(x), [pivot])));
      for step in steps do
        y := step * basis;
        line := Set(scalars, c -> PositionSorted(points, NormedRowVector(y + c * x)));
        if i < line[1] then
          Add(lists, Concatenation([i], line));
          for j in Last(lists) do
            Add(lists[j], Length(lists));
          od;
        fi;
      od;
    fi;
  od;
  return KGGraphFromAdjacency(lists);
end);
