# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-hexane
model: tait
version: 2
software: sonotherm 0.2.0
origins: [reference-eos]
predicted: null
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 333.15]
  p_MPa: [0.1, 90.0]
constants: {T_ref: 308.15, T_scale: 25.0, T_c: 507.82, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [645.6801844222424, -23.131853313917656, -0.5283594758868898, -0.06125829086085286]
  C: {unit: '1', values: 0.08950721720789832}
  b:
    unit: MPa
    values: [-108.84777824404769, 102.73881791680593, -4.482284893835619]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 668.344936551, alpha_p_1_K: 0.00133218091542, kappa_T_1_MPa: 0.00146508649686}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 621.958713342, alpha_p_1_K: 0.00156745755726, kappa_T_1_MPa: 0.00239053673581}
- {T_K: 308.15, p_MPa: 45.050000000000004, density_kg_m3: 686.020253368, alpha_p_1_K: 0.000987783024818, kappa_T_1_MPa: 0.00101885817489}
- {T_K: 283.15, p_MPa: 90.0, density_kg_m3: 727.243642366, alpha_p_1_K: 0.000811171886889, kappa_T_1_MPa: 0.000645028883012}
- {T_K: 333.15, p_MPa: 90.0, density_kg_m3: 698.48765236, alpha_p_1_K: 0.000795023586151, kappa_T_1_MPa: 0.000789373438004}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.005384, bias_pct: 0.0009185, rms_pct: 0.006585,
    max_abs_pct: 0.0165}
checks: {}
selection: []
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: speed_of_sound_m_s
  points: 54
  files: [speed_of_sound.csv]
  digest: sha256:b5b6d7ca7ebd5ae8d97910dfde2422b1c3dee43935b83fe3e1e9b88fb0784ed7
  u_pct: 0.1
  u_stated: false
  bias_pct: 1.216e-15
  scatter_pct: 0.0002013
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:35cdf56836741ef0061c49147d5c89bc82bec94e49d9503f1ee4c2bea2c7c267
  u_pct: 0.1
  u_stated: false
  bias_pct: 1.597e-15
  scatter_pct: 7.542e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:9b0f940cb046eb077f2fb7003cbdd7beb9399549ab9cbf54f2b9d385dcaf5701
  u_pct: 1.0
  u_stated: false
  bias_pct: 1.002e-14
  scatter_pct: 0.0002345
  discordant: false
left_out: []
built_on:
- {ref: n-hexane/surface@2, digest: 'sha256:210cbc6ad0d4a230f8cfaa3a23acb245ca2b30159dd94bfd1a2ad80482a81e65'}
- {ref: n-hexane/isobar@2, digest: 'sha256:7894aa4d386fa2678f9ec5419e967a6bdae99e9b851764324f74aa22ee4bba77'}
substance:
  critical_temperature_K: {value: 507.82, source: 'chemicals: hexane, CAS 110-54-3'}
settings:
  tait: {parent: auto, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 308.15, T_scale: 25.0, q_ref: 4.427832, q_scale: 0.513811, p_shift: 50.0}
    tables:
    - - [2.8001e-05, -2.1407e-05, 3.5618e-05, 7.2132e-05, -1.1057e-05, 1.576e-06, -2.55e-07]
      - [1.248e-05, -3.4231e-05, -1.1613e-05, 2.3441e-05, -9.37e-06, 1.926e-06, -3.53e-07]
      - [1.551e-06, 1.272e-06, 3.755e-06, 1.91e-06, -1.509e-06, 4.91e-07, -1.21e-07]
      - [-9.675e-06, -8.742e-06, 1.123e-06, -3.8e-08, -1.25e-07, 7.5e-08, -2.7e-08]
      - [-1.315e-06, -1.098e-06, 1.95e-07, -3.5e-08, -3.0e-09, 7.0e-09, -4.0e-09]
      - [-1.13e-07, -8.8e-08, 2.0e-08, -5.0e-09, 1.0e-09, 0.0, -0.0]
      - [-9.0e-09, -7.0e-09, 2.0e-09, -0.0, 0.0, 0.0, -0.0]
      - [-1.0e-09, -1.0e-09, 0.0, -0.0, 0.0, -0.0, -0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-2.271841424234129e-07, 9.52534824011234e-07, 1.6800487469664762e-07, -7.203268887469678e-07, 7.143964295728358e-05,
      0.10953440986018857, -0.11277178274917458, 0.014265971264223996]
    - [-2.425461923332505e-07, -8.435642321419904e-07, -2.0609890790497334e-07, -6.697374466944104e-07, -3.118397218165671e-05,
      0.0735313180030022, -0.10459006682155615, 0.02665624383936261]
    - [-2.1170611473842217e-07, -1.4192858414663387e-07, 7.393475184414324e-08, 8.230511224217713e-07, -7.732838167206875e-07,
      -0.023826653639487383, 0.06665760325257432, -0.033653492031034134]
    choice_of_form:
    - [-0.00010699073980593985, -0.0002698921343984602, 0.0005964114192059364, 0.00034590159053366187, -4.0894041756263633e-05,
      4.7802539459980435, -5.958953177800201, 1.8431649538959862]
    density_kg_m3:
    - [-0.6380181763552526, 0.0289558105706555, 0.00028309720174037614, 0.00011736319569077037, 3.0034542319933838e-05,
      0.09836338535105846, -0.1062541045076838, 0.01840749394981515]
    - [0.09917722063567978, 0.035654823109282, -0.0016196067418648562, 0.0003771861406488762, -7.13514245806043e-05,
      0.21378424971076407, -0.28591505652900573, 0.09701436899740742]
    - [-0.00036631663681863016, -0.007942881009637227, -0.00026280498862526726, 0.003499512023290263, -9.067010908366107e-06,
      2.0931244074146553, -2.633645695640018, 0.8221760678826024]
    - [0.0009651480895251516, -0.0007210085321296256, -0.0017879639491340492, -0.0007412556252280484, -3.4778229037958283e-06,
      -0.4038110894274345, 0.4743791374607555, -0.1400031089453875]
    cp_J_kgK:
    - [-2.90916362226367e-07, 2.1218121127904266e-06, 6.876160536072852e-08, -1.353708823188738e-06, 5.297394376942241e-05,
      0.10554249755920526, -0.059151308305403834, -0.03336934153835061]
    - [-3.0491019183668104e-08, 3.5752241647779574e-07, 8.521817687924527e-08, 8.4317169960042e-07, 1.7951522080802345e-05,
      -0.1215622397145401, 0.20088305925950017, -0.0726852776863399]
digest: sha256:40e91c6832dcac506ca1274a35b67c34725a386bf9b27b764c158f28c3d4233b
