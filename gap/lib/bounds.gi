BindGlobal("KG_RequireInteger", function(name, value, least)
  if not IsInt(value) or value < least then
    ErrorNoReturn("<", name, "> must be an integer of at least ", least);
  fi;
end);

BindGlobal("KG_RequirePair", function(k, g)
  KG_RequireInteger("k", k, 3);
  KG_RequireInteger("g", g, 3);
end);

InstallGlobalFunction(KGMooreBound, function(k, g)
  KG_RequirePair(k, g);
  if IsOddInt(g) then
    return 1 + k * Sum([0 .. (g - 3) / 2], i -> (k - 1) ^ i);
  fi;
  return 2 * Sum([0 .. (g - 2) / 2], i -> (k - 1) ^ i);
end);

InstallGlobalFunction(KGErdosSachsBound, function(k, g)
  KG_RequirePair(k, g);
  return 4 * Sum([1 .. g - 2], t -> (k - 1) ^ t);
end);

InstallGlobalFunction(KGSauerBound, function(k, g)
  KG_RequirePair(k, g);
  if IsOddInt(g) then
    return 2 * (k - 1) ^ (g - 2);
  fi;
  return 4 * (k - 1) ^ (g - 3);
end);
