DeclareGlobalFunction("KG_AppendJson");
InstallGlobalFunction(KG_AppendJson, function(text, list)
  local item;
  Add(text, '[');
  for item in list do
    if IsInt(item) then
      Append(text, STRING_INT(item));
    else
      KG_AppendJson(text, item);
    fi;
    Add(text, ',');
  od;
  if Length(list) > 0 then
    Remove(text);
  fi;
  Add(text, ']');
end);

BindGlobal("KG_Json", function(value)
  local text;
  if IsInt(value) then
    return String(value);
  fi;
  text := EmptyString(0);
  KG_AppendJson(text, value);
  return text;
end);

BindGlobal("KG_Permutations", images -> List(images, row -> PermList(List(row, v -> v + 1))));

# A group is named by its SmallGroup id, or by a list of generating permutations.
BindGlobal("KG_Group", function(name)
  if name <> [] and IsInt(name[1]) then
    return SmallGroup(name);
  fi;
  return Group(KG_Permutations(name), ());
end);

# graph_services.gi adds those that need GRAPE.
BindGlobal("KG_Services", rec(
  number_of_groups := function(order)
    if SmallGroupsAvailable(order) then
      return NumberSmallGroups(order);
    fi;
    return 0;
  end,
  regular_generators := name -> KG_RegularGenerators(KG_Group(name)),
  permutation_form := name -> KG_PermutationForm(KG_Group(name)),
  stabiliser_chain := name -> KG_StabiliserChain(KG_OnFewPoints(KG_Group(name))),
  catalogue_group := {names, twisted} -> KG_StabiliserChain(KG_Product(names, twisted)),
  with_few_classes := KG_WithFewClasses,
  generating_pairs := KG_GeneratingPairs,
  small_factors := KG_SmallFactors,
  library_groups := KG_LibraryGroups,
  subgroups := {name, largest} -> KG_SubgroupTables(KG_Group(name), largest),
  group_automorphisms := name -> KG_AutomorphismTable(KG_Group(name))));

InstallGlobalFunction(KG_Call, function(name, arguments)
  if not IsBound(KG_Services.(name)) and not IsBound(KG_Services.has_grape) then
    return "null";
  elif not IsBound(KG_Services.(name)) then
    ErrorNoReturn("<name> must name a service: ", name);
  fi;
  return CopyToStringRep(KG_Json(CallFuncList(KG_Services.(name), arguments)));
end);
